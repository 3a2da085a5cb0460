package org.hearken.analysis.threshold;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * How the response at one ear and frequency grows above threshold. With recruitment it is near full
 * size at once, so a large response is no proof that the threshold lies far below.
 *
 * @param curve the share of its full size that the response has so many dB above threshold
 * @param latenessDb its delay, which need not follow its size, shrinks by a factor e in this many
 * @param prior how likely this is before any sweep
 */
record Growth(DoubleUnaryOperator curve, double latenessDb, double prior) {
  static final int LATE_STEPS_AT_THRESHOLD = 3;

  /** Their priors sum to one. */
  static final List<Growth> ALL =
      List.of(
          new Growth(saturating(2.5), 2.5, 0.08),
          new Growth(saturating(2.5), 22, 0.05),
          new Growth(saturating(6), 10, 0.08),
          new Growth(saturating(12), 16, 0.16),
          new Growth(saturating(22), 22, 0.32),
          new Growth(saturating(35), 30, 0.17),
          new Growth(straight(50), 35, 0.14));

  private static DoubleUnaryOperator saturating(double constantDb) {
    return db -> 1 - Math.exp(-db / constantDb);
  }

  private static DoubleUnaryOperator straight(double fullAtDb) {
    return db -> Math.min(1, db / fullAtDb);
  }

  double share(double sensationDb) {
    return sensationDb <= 0 ? 0 : curve.applyAsDouble(sensationDb);
  }

  int lateSteps(double sensationDb) {
    return (int)
        Math.round(LATE_STEPS_AT_THRESHOLD * Math.exp(-Math.max(0, sensationDb) / latenessDb));
  }
}
