package org.hearken.analysis;

import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.stat.correlation.StorelessCovariance;

/**
 * Hotelling's test on the bins that come after crosstalk has ended. It takes their second
 * differences, because the high-pass leaves an offset and a slope behind any pulse.
 */
final class AfterCrosstalk {
  /** How far the low-pass spreads the end of a pulse. */
  private static final int MARGIN_MS = 20;

  private static final int CURVES = HotellingDetector.BINS - 2;
  private static final int LEAST_CURVES = 3;

  private final AgeGroup age;
  private final StorelessCovariance covariance = new StorelessCovariance(CURVES);
  private final double[] sums = new double[CURVES];
  private int count;

  AfterCrosstalk(AgeGroup age) {
    this.age = age;
  }

  static boolean possible(AgeGroup age, int endMs) {
    return CURVES - firstCleanBin(age, endMs) >= LEAST_CURVES;
  }

  void add(Sweep sweep, double weight) {
    double[] bins = HotellingDetector.bins(sweep, age, weight);
    double[] curves = new double[CURVES];
    for (int i = 0; i < CURVES; i++) {
      curves[i] = bins[i] - 2 * bins[i + 1] + bins[i + 2];
      sums[i] += curves[i];
    }
    covariance.increment(curves);
    count++;
  }

  /** One, where too little of the sweep is left to test. */
  double p(int endMs) {
    if (!possible(age, endMs) || count <= CURVES) {
      return 1;
    }
    int first = firstCleanBin(age, endMs);
    RealMatrix spread =
        covariance.getCovarianceMatrix().getSubMatrix(first, CURVES - 1, first, CURVES - 1);
    RealVector mean = new ArrayRealVector(sums, first, CURVES - first).mapDivide(count);
    return HotellingDetector.test(mean, spread, count).p();
  }

  private static int firstCleanBin(AgeGroup age, int endMs) {
    return (int)
        Math.max(0, Math.ceil((double) (endMs + MARGIN_MS - age.firstBinMs()) / age.binWidthMs()));
  }
}
