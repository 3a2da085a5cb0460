package org.hearken.analysis.boundary;

import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import org.jetbrains.annotations.ApiStatus;

/**
 * Derives the p that ends a run at any of its looks, so that the whole run rarely errs.
 *
 * <p>A run that crosses the boundary has exactly one last crossing. Its chance is therefore p times
 * the number of looks times the share of crossings that no other follows. That share is simulated,
 * from a fixed seed. It is large and hardly depends on p, so few runs and three rounds are enough.
 */
@ApiStatus.Internal
public final class SequentialBoundary {
  /**
   * Of the false rate allowed, because real EEG is neither Gaussian nor independent over sweeps.
   */
  private static final double AIMED_SHARE = 0.84;

  private static final int[] LAST_CROSSINGS_PER_ROUND = {50, 200, 2000};
  private static final Map<Design, Double> DERIVED = new ConcurrentHashMap<>();

  /** A test's runs with no response, against one boundary. */
  interface Crossings {
    /**
     * Draws a run that is past the boundary at this look, and follows it through the later ones.
     */
    boolean crossesAgainAfter(int look);
  }

  private record Design(LookSchedule schedule, double wholeRunP, boolean template) {}

  private SequentialBoundary() {}

  /** For Hotelling's test alone. Its single look is the textbook's, with no margin. */
  public static double p(LookSchedule schedule, double falseRate) {
    return schedule.every() == 0 ? falseRate : hotellingP(schedule, AIMED_SHARE * falseRate);
  }

  public static double hotellingP(LookSchedule schedule, double wholeRunP) {
    return DERIVED.computeIfAbsent(
        new Design(schedule, wholeRunP, false), SequentialBoundary::derive);
  }

  public static double templateP(LookSchedule schedule, double wholeRunP) {
    return DERIVED.computeIfAbsent(
        new Design(schedule, wholeRunP, true), SequentialBoundary::derive);
  }

  private static double derive(Design design) {
    int[] looks = design.schedule().looks();
    if (looks.length <= 1) {
      return design.wholeRunP();
    }
    Random random = new Random(1);
    double p = design.wholeRunP() / Math.sqrt(looks.length);
    for (int wanted : LAST_CROSSINGS_PER_ROUND) {
      Crossings runs =
          design.template()
              ? new NullTemplateRuns(looks, p, random)
              : new NullRuns(looks, design.schedule().bins(), p, random);
      long rounds = 0;
      int lastCrossings = 0;
      for (; lastCrossings < wanted; rounds++) {
        for (int look = 0; look < looks.length; look++) {
          lastCrossings += runs.crossesAgainAfter(look) ? 0 : 1;
        }
      }
      p = design.wholeRunP() * rounds / lastCrossings;
    }
    return p;
  }
}
