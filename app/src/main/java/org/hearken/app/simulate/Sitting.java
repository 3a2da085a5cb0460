package org.hearken.app.simulate;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hearken.analysis.RunResult;
import org.hearken.app.programme.Trial;
import org.hearken.patients.AidedGrid;
import org.hearken.patients.PatientState;
import org.hearken.patients.RecordingFile;
import org.hearken.patients.Run;
import org.hearken.patients.RunReview;

/**
 * One simulated test.
 *
 * @param minutes the patient's time
 * @param runs in the order that they began
 */
public record Sitting(double minutes, List<Played> runs) {
  /** A run, and how it ended. */
  public record Played(Trial trial, RunResult result) {
    private Run unrecorded() {
      return new Run(
          new UUID(0, trial.number()),
          Instant.EPOCH,
          trial.stimulus(),
          true,
          true,
          PatientState.AWAKE,
          trial.settings(),
          RunResult.ANALYSIS_VERSION,
          result,
          new RecordingFile("", ""),
          RunReview.NONE);
    }
  }

  /** The speech runs, read by the same rules as a patient's. */
  public AidedGrid grid() {
    return AidedGrid.of(runs.stream().map(Played::unrecorded).toList()).get(0);
  }
}
