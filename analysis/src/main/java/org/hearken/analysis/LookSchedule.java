package org.hearken.analysis;

import java.util.stream.IntStream;

/**
 * When a sequential run is tested, in accepted sweeps. {@code every} is 0 for one look at all
 * sweeps.
 */
record LookSchedule(int every, int last, int first, int bins) {
  /** Below this T² has next to no power: no early look is spent, and nothing is absent. */
  int leastSweeps() {
    return leastSweeps(bins);
  }

  private static int leastSweeps(int bins) {
    return Math.max(20, 2 * (bins + 1));
  }

  static LookSchedule of(AnalysisSettings settings) {
    if (settings.lookEvery() < 0 || (settings.sequential() && settings.maxSweeps() < 1)) {
      throw new IllegalArgumentException(
          "Cannot look every " + settings.lookEvery() + " sweeps up to " + settings.maxSweeps());
    }
    int last = settings.sequential() ? settings.alone().maxSweeps() : 0;
    PresentFloor floor = settings.presentFloor();
    int bins = settings.paradigm().bins().count();
    // The template test has no covariance to estimate, so it can find a large response sooner.
    int first = leastSweeps(bins) / (settings.detector() == DetectorKind.GUIDED ? 2 : 1);
    // A look that could not give "present" would spend the false rate for nothing.
    return new LookSchedule(
        settings.lookEvery(), last, floor == null ? first : Math.max(first, floor.sweeps()), bins);
  }

  static int addedSweeps(int planned) {
    return (planned + 1) / 2;
  }

  /** Which look beyond the planned ones falls at so many sweeps, from 1; 0 for none. */
  int addedLook(int sweeps) {
    int beyond = sweeps - last;
    return every > 0 && beyond > 0 && beyond % addedSweeps(last) == 0
        ? beyond / addedSweeps(last)
        : 0;
  }

  boolean due(int sweeps) {
    return every > 0
        && (sweeps == last || (sweeps >= first && sweeps < last && sweeps % every == 0));
  }

  int[] looks() {
    return IntStream.rangeClosed(1, last).filter(this::due).toArray();
  }
}
