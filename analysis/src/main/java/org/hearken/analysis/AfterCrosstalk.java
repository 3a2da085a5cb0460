package org.hearken.analysis;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.stat.correlation.StorelessCovariance;

/**
 * Hotelling's test on the bins that come after crosstalk has ended. It takes their differences,
 * because the high-pass leaves an offset behind any pulse; and their second differences if the
 * pulse is in band, because that offset then has a slope.
 */
final class AfterCrosstalk {
  private static final int BINS = HotellingDetector.BINS;

  /** How far the low-pass spreads the end of a pulse, and how far it rings after a large one. */
  private static final int MARGIN_MS = 15;

  private static final int IN_BAND_MARGIN_MS = 30;

  private static final int LEAST_BINS = 5;

  /** In a quiet enough average, even the last ripple of the low-pass would be significant. */
  private static final double LEAST_SHARE_OF_PULSE = 0.1;

  private final AgeGroup age;
  private final StorelessCovariance covariance = new StorelessCovariance(BINS);
  private final double[] sums = new double[BINS];
  private int count;

  AfterCrosstalk(AgeGroup age) {
    this.age = age;
  }

  static boolean possible(AgeGroup age, Crosstalk crosstalk) {
    return BINS - firstCleanBin(age, crosstalk) >= LEAST_BINS;
  }

  void add(Sweep sweep, double weight) {
    double[] bins = HotellingDetector.bins(sweep, age, weight);
    Vectors.addScaled(sums, bins, 1);
    covariance.increment(bins);
    count++;
  }

  /** One, where too little of the sweep is left to test, or what is left is only a ripple. */
  double p(Crosstalk crosstalk) {
    if (!possible(age, crosstalk) || count <= BINS || onlyRipple(firstCleanBin(age, crosstalk))) {
      return 1;
    }
    RealMatrix contrasts =
        contrasts(
            firstCleanBin(age, crosstalk),
            crosstalk.inBand() ? new double[] {1, -2, 1} : new double[] {1, -1});
    RealVector mean = contrasts.operate(new ArrayRealVector(sums).mapDivide(count));
    RealMatrix spread =
        contrasts.multiply(covariance.getCovarianceMatrix()).multiplyTransposed(contrasts);
    // Rounding leaves the product not quite symmetric.
    return HotellingDetector.test(mean, spread.add(spread.transpose()).scalarMultiply(0.5), count)
        .p();
  }

  private boolean onlyRipple(int firstCleanBin) {
    DoubleSummaryStatistics after = Arrays.stream(sums, firstCleanBin, BINS).summaryStatistics();
    double pulse = Arrays.stream(sums, 0, firstCleanBin).map(Math::abs).max().orElse(0);
    return after.getMax() - after.getMin() < LEAST_SHARE_OF_PULSE * pulse;
  }

  private static RealMatrix contrasts(int firstBin, double[] weights) {
    double[][] rows = new double[BINS - firstBin - weights.length + 1][BINS];
    for (int row = 0; row < rows.length; row++) {
      System.arraycopy(weights, 0, rows[row], firstBin + row, weights.length);
    }
    return MatrixUtils.createRealMatrix(rows);
  }

  private static int firstCleanBin(AgeGroup age, Crosstalk crosstalk) {
    double cleanMs = crosstalk.toMs() + (crosstalk.inBand() ? IN_BAND_MARGIN_MS : MARGIN_MS);
    return (int) Math.max(0, Math.ceil((cleanMs - age.firstBinMs()) / age.binWidthMs()));
  }
}
