package org.hearken.app.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.hearken.acquisition.files.Channel;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.Continuation;
import org.hearken.patients.Run;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * Analyses Hearken's own recordings again. A run that carries on another gets that one's sweeps
 * from the recording beside it, as it did live.
 */
@ApiStatus.Internal
public final class Replay {
  private final @Nullable Path folder;
  private final Reanalysis how;

  /** By file and label. A file is entered before it is read, so none can lead back to itself. */
  private final Map<String, Map<String, EarlierPart>> parts = new HashMap<>();

  private final Set<String> missing = new TreeSet<>();

  /** Without a folder, each run has only the sweeps that are in its own recording. */
  public Replay(@Nullable Path folder, Reanalysis how) {
    this.folder = folder;
    this.how = how;
  }

  /** The sweeps of a stored run, if its recording still gives that run. */
  public static Optional<EarlierPart> sweepsOf(Run run, Path folder) throws IOException {
    String name = run.recording().name();
    try (Recording recording = Recordings.open(folder.resolve(name), ReadOptions.DEFAULT)) {
      return new Replay(folder, Reanalysis.AS_RECORDED)
          .analysed(recording, true)
          .flatMap(
              analysis ->
                  recorded(analysis).stream()
                      .filter(replayed -> replayed.distanceFrom(run.result()) < RecordedRun.SAME)
                      .findFirst()
                      .map(same -> analysis.handOver(same.header().label(), name)));
    }
  }

  public List<RecordedRun> runs(Recording recording) throws IOException {
    return analysed(recording, false).map(Replay::recorded).orElse(List.of());
  }

  /** The earlier recordings that were wanted and not found. */
  public List<String> missing() {
    return List.copyOf(missing);
  }

  private static List<RecordedRun> recorded(MarkedAnalysis analysis) {
    return analysis.runs().stream()
        .map(run -> new RecordedRun(run, analysis.result(run.label()), analysis.ended(run.label())))
        .toList();
  }

  private Optional<MarkedAnalysis> analysed(Recording recording, boolean keepSweeps)
      throws IOException {
    Channel eeg = recording.channels().get(0);
    List<OwnMarks.Timed> marks = OwnMarks.in(recording);
    List<RunHeader> made = headers(marks);
    if (made.isEmpty()) {
      return Optional.empty();
    }
    MarkedAnalysis analysis =
        new MarkedAnalysis(
            eeg.rateHz(),
            eeg.maxUv(),
            how.settings().apply(made.get(0).settings()),
            MarkedAnalysis.Listener.NONE);
    if (keepSweeps) {
      analysis.keepSweeps();
    }
    for (RunHeader header : made) {
      begin(header, analysis);
    }
    for (OwnMarks.Timed one : marks) {
      Mark mark = how.relabelled(one.mark());
      double lateSeconds = mark instanceof Mark.Stimulus ? how.latencyMs() / 1000 : 0;
      if (!(mark instanceof Mark.Begin)) {
        analysis.mark(Math.round((one.event().seconds() + lateSeconds) * eeg.rateHz()), mark);
      }
    }
    recording.read(
        List.of(0),
        (uv, count) -> {
          for (int i = 0; how.invert() && i < count; i++) {
            uv[0][i] = -uv[0][i];
          }
          analysis.accept(uv[0], count);
        });
    analysis.finish();
    return Optional.of(analysis);
  }

  private void begin(RunHeader made, MarkedAnalysis analysis) throws IOException {
    Continuation from = made.settings().continues();
    EarlierPart earlier = from == null || !how.pooled().isEmpty() ? null : earlierPart(from);
    String label = how.labelOf(made.label());
    AnalysisSettings settings =
        how.settings().apply(earlier == null ? made.settings().alone() : made.settings());
    analysis.mark(
        0,
        new Mark.Begin(new RunHeader(label, settings, made.analysisVersion(), made.simulated())));
    if (earlier != null) {
      analysis.takeOver(label, earlier);
    }
  }

  private @Nullable EarlierPart earlierPart(Continuation from) throws IOException {
    String name = from.recording();
    Map<String, EarlierPart> byLabel = parts.get(name);
    if (byLabel == null) {
      byLabel = new HashMap<>();
      parts.put(name, byLabel);
      // The name comes from a file's annotation, and may only be that of a neighbour.
      if (folder != null
          && name.matches("[\\w-]+\\.bdf")
          && Files.isRegularFile(folder.resolve(name))) {
        read(folder.resolve(name), name, byLabel);
      }
    }
    EarlierPart part = byLabel.get(from.label());
    if (part == null) {
      missing.add(name);
    }
    return part;
  }

  private void read(Path file, String name, Map<String, EarlierPart> into) throws IOException {
    try (Recording recording = Recordings.open(file, ReadOptions.DEFAULT)) {
      analysed(recording, true)
          .ifPresent(
              analysis ->
                  analysis
                      .runs()
                      .forEach(run -> into.put(run.label(), analysis.handOver(run.label(), name))));
    }
  }

  private List<RunHeader> headers(List<OwnMarks.Timed> marks) throws IOException {
    List<RunHeader> headers = new ArrayList<>();
    for (OwnMarks.Timed one : marks) {
      if (one.mark() instanceof Mark.Begin begin) {
        headers.add(begin.header());
      }
    }
    List<String> labels = headers.stream().map(RunHeader::label).toList();
    for (String wanted : how.pooled()) {
      if (!labels.contains(wanted)) {
        throw new IOException(
            "no run is labelled \"" + wanted + "\"; there is " + String.join(", ", labels));
      }
    }
    return headers.stream()
        .filter(one -> how.pooled().isEmpty() || how.pooled().contains(one.label()))
        .toList();
  }
}
