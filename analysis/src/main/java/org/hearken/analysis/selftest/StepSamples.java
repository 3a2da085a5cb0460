package org.hearken.analysis.selftest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A step response in bins that widen away from the edge, so that a few hundred hold all its time
 * scales.
 */
final class StepSamples {
  /** A bin is this share of its distance from the edge. */
  private static final int WIDENING = 40;

  /** The mean of so many samples, timed from the edge. */
  record Bin(double seconds, double uv, int samples) {}

  private StepSamples() {}

  /** Bins with a lost sample are left out. */
  static List<Bin> of(double[] uv, int edge, double rateHz) {
    List<Bin> bins = new ArrayList<>();
    int from = 0;
    while (from < uv.length) {
      int to = Math.min(uv.length, from + Math.max(1, Math.abs(from - edge) / WIDENING));
      double mean = Arrays.stream(uv, from, to).sum() / (to - from);
      if (Double.isFinite(mean)) {
        bins.add(new Bin(((from + to - 1) / 2.0 - edge) / rateHz, mean, to - from));
      }
      from = to;
    }
    return bins;
  }
}
