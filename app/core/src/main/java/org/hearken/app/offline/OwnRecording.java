package org.hearken.app.offline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hearken.acquisition.files.Recording;
import org.hearken.analysis.RunResult;
import org.hearken.app.recording.Reanalysis;
import org.hearken.app.recording.RecordedRun;
import org.hearken.app.recording.Replay;

/** Analyses one of Hearken's own recordings as it was live, but for what the user changes. */
final class OwnRecording {
  private OwnRecording() {}

  static FileResult analyse(Path file, Recording recording, AnalysisRequest request)
      throws IOException {
    if (!Derivation.of(recording.channels(), request).indices().equals(List.of(0))) {
      throw new IOException(
          "a Hearken recording has one EEG channel, already referenced; leave out --channel and --reference");
    }
    Reanalysis how =
        new Reanalysis(request::changed, request.events(), request.invert(), request.latencyMs());
    Replay replay = new Replay(file.toAbsolutePath().getParent(), how);
    List<RecordedRun> runs = replay.runs(recording);
    List<String> warnings = new ArrayList<>(recording.warnings());
    for (String name : replay.missing()) {
      warnings.add(
          "A run here carries on one in "
              + name
              + ", which is not beside this file, so it has only its later sweeps.");
    }
    if (runs.stream()
        .anyMatch(run -> run.header().analysisVersion() != RunResult.ANALYSIS_VERSION)) {
      warnings.add(
          "Another version of the analysis made this recording, so the figures may differ from those shown then.");
    }
    if (RecordedRun.softwareTimed(recording)) {
      warnings.add(
          "Onsets were timed by software, so no latency is reported and no run is called absent.");
    }
    return new FileResult(
        warnings,
        runs.stream()
            .map(
                run ->
                    new FileResult.Condition(
                        run.header().label(), run.header().settings(), run.result()))
            .toList(),
        runs.stream().anyMatch(run -> run.header().simulated()));
  }
}
