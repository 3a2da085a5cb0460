package org.hearken.analysis;

import java.util.Arrays;
import org.hearken.analysis.maths.Vectors;

/**
 * Weighs each sweep of a run by the inverse of its variance. None counts for more than a typical
 * one, since a sweep that is quiet by luck, or because noise cancelled the response, is no better.
 */
final class NoiseWeights {
  private static final int RECENT_SWEEPS = 31;
  private static final double LEAST_VARIANCE_UV2 = 1e-12;

  private final double[] recent = new double[RECENT_SWEEPS];
  private int count;

  double next(Sweep sweep) {
    double[] uv = sweep.uv();
    double mean = Arrays.stream(uv).average().orElse(0);
    double variance = Math.max(LEAST_VARIANCE_UV2, Vectors.dot(uv, uv) / uv.length - mean * mean);
    recent[count++ % RECENT_SWEEPS] = variance;
    double[] sorted = Arrays.copyOf(recent, Math.min(count, RECENT_SWEEPS));
    Arrays.sort(sorted);
    return 1 / Math.max(variance, sorted[sorted.length / 2]);
  }
}
