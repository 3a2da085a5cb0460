package org.hearken.analysis;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.hearken.analysis.maths.Vectors;
import org.hearken.analysis.paradigm.Paradigm;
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

  /** How far the low-pass spreads the end of a pulse, and how far it rings after a large one. */
  private static final int MARGIN_MS = 15;

  private static final int IN_BAND_MARGIN_MS = 30;

  private static final int LEAST_BINS = 5;

  /** In a quiet enough average, even the last ripple of the low-pass would be significant. */
  private static final double LEAST_SHARE_OF_PULSE = 0.1;

  private final Paradigm paradigm;
  private final StorelessCovariance covariance;
  private final double[] sums;
  private int count;

  AfterCrosstalk(Paradigm paradigm) {
    this.paradigm = paradigm;
    sums = new double[paradigm.bins().count()];
    covariance = new StorelessCovariance(sums.length);
  }

  static boolean possible(Paradigm paradigm, Crosstalk crosstalk) {
    return paradigm.bins().count() - firstCleanBin(paradigm, crosstalk) >= LEAST_BINS;
  }

  void add(Sweep sweep, double weight) {
    double[] bins = HotellingDetector.bins(sweep, paradigm, weight);
    Vectors.addScaled(sums, bins, 1);
    covariance.increment(bins);
    count++;
  }

  /** One, where too little of the sweep is left to test, or what is left is only a ripple. */
  double p(Crosstalk crosstalk) {
    if (!possible(paradigm, crosstalk)
        || count <= sums.length
        || onlyRipple(firstCleanBin(paradigm, crosstalk))) {
      return 1;
    }
    RealMatrix contrasts =
        contrasts(
            firstCleanBin(paradigm, crosstalk),
            crosstalk.inBand() ? new double[] {1, -2, 1} : new double[] {1, -1});
    RealVector mean = contrasts.operate(new ArrayRealVector(sums).mapDivide(count));
    RealMatrix spread =
        contrasts.multiply(covariance.getCovarianceMatrix()).multiplyTransposed(contrasts);
    // Rounding leaves the product not quite symmetric.
    return HotellingDetector.test(mean, spread.add(spread.transpose()).scalarMultiply(0.5), count)
        .p();
  }

  private boolean onlyRipple(int firstCleanBin) {
    DoubleSummaryStatistics after =
        Arrays.stream(sums, firstCleanBin, sums.length).summaryStatistics();
    double pulse = Arrays.stream(sums, 0, firstCleanBin).map(Math::abs).max().orElse(0);
    return after.getMax() - after.getMin() < LEAST_SHARE_OF_PULSE * pulse;
  }

  private RealMatrix contrasts(int firstBin, double[] weights) {
    double[][] rows = new double[sums.length - firstBin - weights.length + 1][sums.length];
    for (int row = 0; row < rows.length; row++) {
      System.arraycopy(weights, 0, rows[row], firstBin + row, weights.length);
    }
    return MatrixUtils.createRealMatrix(rows);
  }

  private static int firstCleanBin(Paradigm paradigm, Crosstalk crosstalk) {
    double cleanMs = crosstalk.toMs() + (crosstalk.inBand() ? IN_BAND_MARGIN_MS : MARGIN_MS);
    return (int)
        Math.max(0, Math.ceil((cleanMs - paradigm.bins().firstMs()) / paradigm.bins().widthMs()));
  }
}
