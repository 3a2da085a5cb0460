package org.hearken.analysis;

import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Derives the p that ends a run at any of its looks, so that the whole run rarely errs.
 *
 * <p>A run that crosses the boundary has exactly one last crossing. Its chance is therefore p times
 * the number of looks times the share of crossings that no other follows. That share is simulated,
 * from a fixed seed. It is large and hardly depends on p, so few runs and three rounds are enough.
 */
final class SequentialBoundary {
  private static final double SINGLE_LOOK_P = 0.05;

  /** Under 5 %, because real EEG is neither Gaussian nor independent from sweep to sweep. */
  private static final double WHOLE_RUN_P = 0.042;

  private static final int[] LAST_CROSSINGS_PER_ROUND = {50, 200, 2000};
  private static final Map<LookSchedule, Double> DERIVED = new ConcurrentHashMap<>();

  private SequentialBoundary() {}

  static double p(LookSchedule schedule) {
    return schedule.every() == 0
        ? SINGLE_LOOK_P
        : DERIVED.computeIfAbsent(schedule, key -> derive(key.looks()));
  }

  private static double derive(int[] looks) {
    if (looks.length == 1) {
      return WHOLE_RUN_P;
    }
    Random random = new Random(1);
    double p = WHOLE_RUN_P / Math.sqrt(looks.length);
    for (int wanted : LAST_CROSSINGS_PER_ROUND) {
      NullRuns runs = new NullRuns(looks, p, random);
      long rounds = 0;
      int lastCrossings = 0;
      for (; lastCrossings < wanted; rounds++) {
        for (int look = 0; look < looks.length; look++) {
          lastCrossings += runs.crossesAgainAfter(look) ? 0 : 1;
        }
      }
      p = WHOLE_RUN_P * rounds / lastCrossings;
    }
    return p;
  }
}
