package org.hearken.analysis;

/**
 * A sweep as the template test sees it: the changes from each 20 ms mean to the next. They do not
 * depend on the baseline, and their spectrum is flat enough to be estimated from short stretches.
 */
final class Steps {
  static final int BIN_MS = 20;

  private Steps() {}

  static int count(AgeGroup age) {
    return age.sweepMs() / BIN_MS - 1;
  }

  static double[] of(double[] uv) {
    double[] steps = new double[uv.length / BIN_MS - 1];
    double before = 0;
    for (int bin = 0; bin <= steps.length; bin++) {
      double sum = 0;
      for (int i = bin * BIN_MS; i < (bin + 1) * BIN_MS; i++) {
        sum += uv[i];
      }
      if (bin > 0) {
        steps[bin - 1] = (sum - before) / BIN_MS;
      }
      before = sum;
    }
    return steps;
  }
}
