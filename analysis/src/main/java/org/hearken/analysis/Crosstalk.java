package org.hearken.analysis;

/**
 * The stimulus itself in the EEG.
 *
 * @param rmsUv its size where it is largest
 * @param fromMs when it begins after the onset, as {@code toMs} is when it ends
 * @param inBand whether some of it passes the 30 Hz filter and stays in the average
 */
public record Crosstalk(double rmsUv, int fromMs, int toMs, boolean inBand) {
  /** Whether it ends soon enough for a response to be told from it. */
  public boolean leavesRoom(AgeGroup age) {
    return AfterCrosstalk.possible(age, this);
  }
}
