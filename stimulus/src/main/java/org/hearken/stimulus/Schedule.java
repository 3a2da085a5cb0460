package org.hearken.stimulus;

import java.util.SplittableRandom;

/**
 * Intervals from the last onset of one train to the first of the next, jittered so that neither
 * mains nor a radio's packets lock to them.
 */
public final class Schedule {
  /** A train is looked for within one second, which must never hold another. */
  public static final int SHORTEST_INTERVAL_MS = 1100;

  /** The wait after the masking noise changes, whose own onset evokes a response. */
  public static final double MASKER_CHANGE_SECONDS = 2;

  private final int shortestFrames;
  private final int longestFrames;
  private final SplittableRandom random;

  public Schedule(int rateHz, int shortestMs, int longestMs, long seed) {
    shortestFrames = (int) ((long) rateHz * shortestMs / 1000);
    longestFrames = (int) ((long) rateHz * longestMs / 1000);
    random = new SplittableRandom(seed);
  }

  public int nextIntervalFrames() {
    return random.nextInt(shortestFrames, longestFrames + 1);
  }
}
