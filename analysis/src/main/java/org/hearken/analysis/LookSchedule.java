package org.hearken.analysis;

import java.util.stream.IntStream;

/** When a sequential run is tested, in accepted sweeps. Both are 0 for one look at all sweeps. */
record LookSchedule(int every, int last) {
  /** Below this the test has next to no power: no early look is spent, and nothing is absent. */
  static final int LEAST_SWEEPS = 20;

  static LookSchedule of(AnalysisSettings settings) {
    if (settings.lookEvery() < 0 || (settings.sequential() && settings.maxSweeps() < 1)) {
      throw new IllegalArgumentException(
          "Cannot look every " + settings.lookEvery() + " sweeps up to " + settings.maxSweeps());
    }
    return new LookSchedule(settings.lookEvery(), settings.sequential() ? settings.maxSweeps() : 0);
  }

  boolean due(int sweeps) {
    return every > 0 && (sweeps == last || (sweeps >= LEAST_SWEEPS && sweeps % every == 0));
  }

  int[] looks() {
    return IntStream.rangeClosed(1, last).filter(this::due).toArray();
  }
}
