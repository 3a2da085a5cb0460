package org.hearken.analysis.boundary;

import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus;

/**
 * When a sequential run is tested, in accepted sweeps. {@code every} is 0 for one look at all
 * sweeps.
 */
@ApiStatus.Internal
public record LookSchedule(int every, int last, int first, int bins) {
  /** Below this T² has next to no power: no early look is spent, and nothing is absent. */
  public static int leastSweeps(int bins) {
    return Math.max(20, 2 * (bins + 1));
  }

  public static int addedSweeps(int planned) {
    return (planned + 1) / 2;
  }

  /** Which look beyond the planned ones falls at so many sweeps, from 1; 0 for none. */
  public int addedLook(int sweeps) {
    int beyond = sweeps - last;
    return every > 0 && beyond > 0 && beyond % addedSweeps(last) == 0
        ? beyond / addedSweeps(last)
        : 0;
  }

  public boolean due(int sweeps) {
    return every > 0
        && (sweeps == last || (sweeps >= first && sweeps < last && sweeps % every == 0));
  }

  public int[] looks() {
    return IntStream.rangeClosed(1, last).filter(this::due).toArray();
  }
}
