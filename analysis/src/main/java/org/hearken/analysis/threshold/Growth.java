package org.hearken.analysis.threshold;

import java.util.List;

/**
 * How the response at one ear and frequency grows above threshold. With recruitment it is near full
 * size at once, so a large response is no proof that the threshold lies far below.
 *
 * @param sizeDb the response falls short of its full size by a factor e less for each of these
 * @param latenessDb the same for its delay, which need not follow the size
 * @param prior how likely this is before any sweep
 */
record Growth(double sizeDb, double latenessDb, double prior) {
  static final int LATE_STEPS_AT_THRESHOLD = 3;

  /** Their priors sum to one. */
  static final List<Growth> ALL =
      List.of(
          new Growth(2.5, 2.5, 0.08),
          new Growth(2.5, 22, 0.05),
          new Growth(6, 6, 0.06),
          new Growth(6, 22, 0.03),
          new Growth(12, 16, 0.19),
          new Growth(22, 22, 0.38),
          new Growth(35, 30, 0.21));

  double share(double sensationDb) {
    return sensationDb <= 0 ? 0 : 1 - Math.exp(-sensationDb / sizeDb);
  }

  int lateSteps(double sensationDb) {
    return (int)
        Math.round(LATE_STEPS_AT_THRESHOLD * Math.exp(-Math.max(0, sensationDb) / latenessDb));
  }
}
