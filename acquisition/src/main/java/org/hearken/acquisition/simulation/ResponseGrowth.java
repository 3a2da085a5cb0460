package org.hearken.acquisition.simulation;

/**
 * How the response grows above threshold, which may differ by ear and frequency. Both maps are laid
 * out like an audiogram.
 *
 * @param growthDb the level above threshold at which the response has 63 % of its size
 * @param gainDb how much larger than the patient's usual the response grows
 */
record ResponseGrowth(double largestUv, Audiogram growthDb, Audiogram gainDb) {
  /** The share of its full size that the response lacks. */
  double shortfall(Sensation sensation, double hz) {
    return Math.exp(-sensation.db() / growthDb.thresholdDbHl(sensation.cochlea(), hz));
  }

  double largestUv(Side cochlea, double hz) {
    return largestUv * Math.pow(10, gainDb.thresholdDbHl(cochlea, hz) / 20);
  }
}
