package org.hearken.app.offline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.Gap;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.DropReason;
import org.hearken.analysis.DroppedSweep;
import org.hearken.analysis.RunAnalysis;
import org.hearken.analysis.SweepOutcome;
import org.hearken.analysis.SweepStream;
import org.hearken.app.recording.RecordedRun;

/** Averages and tests the stimuli of one recording, in one pass over its samples. */
public final class FileAnalysis {
  private final Recording recording;
  private final AnalysisSettings settings;
  private final Derivation derivation;
  private final Conditions conditions;
  private final List<String> warnings;
  private final ChannelWatch watch;
  private final List<RunAnalysis> runs;
  private final List<TimedStimulus> stimuli;
  private int reported;

  private FileAnalysis(Recording recording, AnalysisRequest request) throws BadRecordingException {
    this.recording = recording;
    settings = request.settings();
    warnings = new ArrayList<>(recording.warnings());
    derivation = Derivation.of(recording.channels(), request);
    conditions = Conditions.of(recording, request.events(), warnings::add);
    stimuli = TimedStimulus.in(recording, conditions, request.latencyMs(), warnings::add);
    watch = new ChannelWatch(derivation.channels());
    runs = conditions.labels().stream().map(label -> new RunAnalysis(settings)).toList();
  }

  public static FileResult of(Path file, AnalysisRequest request) throws IOException {
    try (Recording recording = Recordings.open(file, request.reading())) {
      return RecordedRun.anyIn(recording)
          ? OwnRecording.analyse(file, recording, request)
          : new FileAnalysis(recording.slowedTo(SweepStream.ENOUGH_RATE_HZ), request).run();
    }
  }

  private FileResult run() throws IOException {
    SweepStream stream =
        new SweepStream(
            derivation.rateHz(),
            settings,
            derivation.lowRailUv(),
            derivation.highRailUv(),
            this::add);
    tellGaps(stream);
    warnOfOverlap();
    for (TimedStimulus stimulus : stimuli) {
      if (stimulus.recorded()) {
        stream.onset(stimulus.seconds(), stimulus.condition());
      } else {
        stream.drop(stimulus.seconds(), stimulus.condition(), DropReason.GAP);
      }
    }
    recording.read(
        derivation.indices(),
        (uv, count) -> {
          // The stream sees a lone channel's clipping for itself.
          if (uv.length > 1 || !watch.settled()) {
            watch.accept(uv, count);
          }
          stream.accept(derivation.mix(uv, count), count);
        });
    stream.finish();
    warnings.addAll(watch.verdict());
    List<FileResult.Condition> results = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      results.add(
          new FileResult.Condition(conditions.labels().get(i), settings, runs.get(i).result()));
    }
    return new FileResult(List.copyOf(warnings), results, false);
  }

  /** The samples run on across a gap, so it is the join that no sweep may touch. */
  private void tellGaps(SweepStream stream) {
    List<Gap> gaps = recording.gaps();
    double missing = 0;
    for (Gap gap : gaps) {
      double join = gap.fromSeconds() - missing;
      stream.gap(join - 1 / derivation.rateHz(), join);
      missing += gap.seconds();
    }
    if (!gaps.isEmpty()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The recording has gaps (%d, %s); no sweep spans one.",
              gaps.size(),
              missing > 0
                  ? String.format(Locale.ROOT, "%.3f s in all", missing)
                  : "of unknown length"));
    }
  }

  /** The test takes sweeps to be independent, which they are not once they share their bins. */
  private void warnOfOverlap() {
    double shortest = settings.paradigm().overlapSeconds();
    Map<Integer, Double> latest = new HashMap<>();
    int close = 0;
    for (TimedStimulus stimulus : stimuli) {
      Double before = latest.put(stimulus.condition(), stimulus.seconds());
      close += before != null && stimulus.seconds() - before < shortest ? 1 : 0;
    }
    if (close > stimuli.size() / 10) {
      warnings.add("Stimuli come so fast that " + close + " sweeps overlap; p may be too small.");
    }
  }

  private void add(SweepOutcome outcome) {
    double onset = stimuli.get(reported++).seconds();
    boolean partClipped =
        derivation.channels().size() > 1
            && watch.clippedWithin(
                onset - settings.paradigm().baselineMs() / 1000.0,
                onset + settings.paradigm().endMs() / 1000.0);
    runs.get(outcome.condition())
        .add(partClipped ? new DroppedSweep(outcome.condition(), DropReason.CLIPPED) : outcome);
  }
}
