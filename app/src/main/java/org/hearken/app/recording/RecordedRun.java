package org.hearken.app.recording;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hearken.acquisition.files.Channel;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.Recording;
import org.hearken.analysis.Decision;
import org.hearken.analysis.Grounds;
import org.hearken.analysis.RunResult;

/** A run of one of Hearken's own recordings, analysed again. */
public record RecordedRun(RunHeader header, RunResult result, boolean ended) {

  /** Whether Hearken made this recording, and played something in it. */
  public static boolean anyIn(Recording recording) {
    return !recording.channels().isEmpty()
        && recording.events().stream().anyMatch(MarkText::beginsRun);
  }

  /** Whether Hearken made it without a trigger, so that it has no latencies. */
  public static boolean softwareTimed(Recording recording) {
    String mark = MarkText.of(new Mark.SoftwareTimed());
    return recording.events().stream().anyMatch(event -> event.label().equals(mark));
  }

  public static List<RecordedRun> of(Recording recording, Reanalysis how) throws IOException {
    Channel eeg = recording.channels().get(0);
    List<RunHeader> headers = headers(recording, how);
    if (headers.isEmpty()) {
      return List.of();
    }
    MarkedAnalysis analysis =
        new MarkedAnalysis(
            eeg.rateHz(), eeg.maxUv(), headers.get(0).settings(), MarkedAnalysis.Listener.NONE);
    headers.forEach(header -> analysis.mark(0, new Mark.Begin(header)));
    for (Event event : recording.events()) {
      Mark mark = how.relabelled(MarkText.parse(event, eeg.rateHz()));
      double lateSeconds = mark instanceof Mark.Stimulus ? how.latencyMs() / 1000 : 0;
      if (!(mark instanceof Mark.Begin)) {
        analysis.mark(Math.round((event.seconds() + lateSeconds) * eeg.rateHz()), mark);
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
    return analysis.runs().stream()
        .map(run -> new RecordedRun(run, analysis.result(run.label()), analysis.ended(run.label())))
        .toList();
  }

  /** A run that never ended was never checked for what its samples cannot show. */
  public RunResult cautious(boolean implant) {
    if (ended || result.decision() == Decision.INCONCLUSIVE) {
      return result;
    }
    if (implant) {
      return result.withGrounds(Grounds.IMPLANT);
    }
    return result.decision() == Decision.ABSENT
        ? result.withGrounds(Grounds.TIMING_UNCONFIRMED)
        : result;
  }

  private static List<RunHeader> headers(Recording recording, Reanalysis how) throws IOException {
    List<String> labels = new ArrayList<>();
    List<RunHeader> headers = new ArrayList<>();
    for (Event event : recording.events().stream().filter(MarkText::beginsRun).toList()) {
      RunHeader made = ((Mark.Begin) MarkText.parse(event, 1)).header();
      labels.add(made.label());
      if (how.pooled().isEmpty() || how.pooled().contains(made.label())) {
        headers.add(
            new RunHeader(
                how.labelOf(made.label()),
                how.settings().apply(made.settings()),
                made.analysisVersion(),
                made.simulated()));
      }
    }
    for (String wanted : how.pooled()) {
      if (!labels.contains(wanted)) {
        throw new IOException(
            "no run is labelled \"" + wanted + "\"; there is " + String.join(", ", labels));
      }
    }
    return headers;
  }
}
