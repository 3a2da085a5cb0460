package org.hearken.app.simulate;

import java.util.List;
import org.hearken.analysis.RunResult;
import org.hearken.app.programme.Trial;
import org.hearken.patients.AidedGrid;
import org.hearken.patients.Run;

/**
 * One simulated test.
 *
 * @param minutes the patient's time
 * @param runs in the order that they began
 */
public record Sitting(double minutes, List<Played> runs) {
  /** A run, and how it ended. */
  public record Played(Trial trial, RunResult result) {
    Run unrecorded() {
      return trial.unrecorded(result);
    }
  }

  /** The speech runs, read by the same rules as a patient's. */
  public AidedGrid grid() {
    return AidedGrid.of(runs.stream().map(Played::unrecorded).toList()).get(0);
  }
}
