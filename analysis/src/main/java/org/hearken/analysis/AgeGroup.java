package org.hearken.analysis;

/** Whose response is expected. An infant's is later and broader, in a larger EEG. */
public enum AgeGroup {
  ADULT(500, 51, 33),
  INFANT(600, 101, 50);

  /** A sweep begins this long before its onset, and that stretch is its baseline. */
  public static final int BASELINE_MS = 200;

  private final int sweepEndMs;
  private final int firstBinMs;
  private final int binWidthMs;

  AgeGroup(int sweepEndMs, int firstBinMs, int binWidthMs) {
    this.sweepEndMs = sweepEndMs;
    this.firstBinMs = firstBinMs;
    this.binWidthMs = binWidthMs;
  }

  public int sweepEndMs() {
    return sweepEndMs;
  }

  /** The whole length of a sweep, with its baseline. */
  int sweepMs() {
    return BASELINE_MS + sweepEndMs;
  }

  public int firstBinMs() {
    return firstBinMs;
  }

  int binWidthMs() {
    return binWidthMs;
  }
}
