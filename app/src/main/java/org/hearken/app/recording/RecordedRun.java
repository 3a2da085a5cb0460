package org.hearken.app.recording;

import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hearken.acquisition.files.Channel;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.Recording;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.RunResult;

/** A run of one of Hearken's own recordings, analysed again. */
public record RecordedRun(RunHeader header, RunResult result) {

  /** Whether Hearken made this recording, and played something in it. */
  public static boolean anyIn(Recording recording) {
    return recording.events().stream().anyMatch(MarkText::beginsRun);
  }

  /** The runs, each as the operator saw it. */
  public static List<RecordedRun> of(Recording recording) throws IOException {
    return of(recording, UnaryOperator.identity(), false, 0);
  }

  /** The runs with other settings, the electrodes swapped, or the sounds taken to be late. */
  public static List<RecordedRun> of(
      Recording recording, UnaryOperator<AnalysisSettings> change, boolean invert, double latencyMs)
      throws IOException {
    Channel eeg = recording.channels().get(0);
    MarkedAnalysis analysis = null;
    List<Event> events = recording.events();
    for (Event event : events.stream().filter(MarkText::beginsRun).toList()) {
      RunHeader made = ((Mark.Begin) MarkText.parse(event, eeg.rateHz())).header();
      AnalysisSettings settings = change.apply(made.settings());
      if (analysis == null) {
        analysis =
            new MarkedAnalysis(eeg.rateHz(), eeg.maxUv(), settings, (label, frame, accepted) -> {});
      }
      analysis.mark(
          0,
          new Mark.Begin(
              new RunHeader(made.label(), settings, made.analysisVersion(), made.simulated())));
    }
    if (analysis == null) {
      return List.of();
    }
    for (Event event : events) {
      Mark mark = MarkText.parse(event, eeg.rateHz());
      double lateSeconds = mark instanceof Mark.Stimulus ? latencyMs / 1000 : 0;
      if (!(mark instanceof Mark.Begin)) {
        analysis.mark(Math.round((event.seconds() + lateSeconds) * eeg.rateHz()), mark);
      }
    }
    return analysed(recording, analysis, invert);
  }

  private static List<RecordedRun> analysed(
      Recording recording, MarkedAnalysis analysis, boolean invert) throws IOException {
    recording.read(
        List.of(0),
        (uv, count) -> {
          for (int i = 0; invert && i < count; i++) {
            uv[0][i] = -uv[0][i];
          }
          analysis.accept(uv[0], count);
        });
    analysis.finish();
    return analysis.runs().stream()
        .map(run -> new RecordedRun(run, analysis.result(run.label())))
        .toList();
  }
}
