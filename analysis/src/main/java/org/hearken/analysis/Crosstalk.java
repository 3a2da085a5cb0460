package org.hearken.analysis;

import org.hearken.analysis.paradigm.Paradigm;

/**
 * The stimulus itself in the EEG.
 *
 * @param rmsUv its size where it is largest
 * @param fromMs when it begins after the onset, as {@code toMs} is when it ends
 * @param inBand whether some of it passes the filters and stays in the average
 */
public record Crosstalk(double rmsUv, int fromMs, int toMs, boolean inBand) {
  /** Whether it ends soon enough for a response to be told from it. */
  public boolean leavesRoom(AgeGroup age) {
    return leavesRoom(age.caep());
  }

  /** The same for the response of any paradigm. */
  public boolean leavesRoom(Paradigm paradigm) {
    return AfterCrosstalk.possible(paradigm, this);
  }
}
