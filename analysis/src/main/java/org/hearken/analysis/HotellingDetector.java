package org.hearken.analysis;

import java.util.Optional;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.special.Beta;
import org.hipparchus.stat.correlation.StorelessCovariance;

/** Hotelling's T² on the means of nine time bins: could all nine be zero? */
final class HotellingDetector implements Detector {
  static final int BINS = 9;

  /** Added to each variance, so that sweeps without noise give a large T² and not an error. */
  private static final double RELATIVE_RIDGE = 1e-12;

  private static final double LEAST_VARIANCE_UV2 = 1e-24;

  private final AgeGroup age;
  private final double boundaryP;
  private final StorelessCovariance covariance = new StorelessCovariance(BINS);
  private final double[] sums = new double[BINS];
  private int count;

  HotellingDetector(AgeGroup age, double boundaryP) {
    this.age = age;
    this.boundaryP = boundaryP;
  }

  @Override
  public void add(Sweep sweep, double weight) {
    double[] bins = new double[BINS];
    int at = AgeGroup.BASELINE_MS + age.firstBinMs();
    for (int bin = 0; bin < BINS; bin++) {
      for (int i = 0; i < age.binWidthMs(); i++) {
        bins[bin] += sweep.uv()[at++];
      }
      bins[bin] *= weight / age.binWidthMs();
      sums[bin] += bins[bin];
    }
    covariance.increment(bins);
    count++;
  }

  @Override
  public Optional<Evidence> evidence() {
    if (count <= BINS) {
      return Optional.empty();
    }
    RealMatrix spread = covariance.getCovarianceMatrix();
    double ridge = RELATIVE_RIDGE * spread.getTrace() + LEAST_VARIANCE_UV2;
    for (int bin = 0; bin < BINS; bin++) {
      spread.addToEntry(bin, bin, ridge);
    }
    RealVector mean = new ArrayRealVector(sums).mapDivide(count);
    RealVector solved = new CholeskyDecomposition(spread, 0, 0).getSolver().solve(mean);
    double t2 = count * mean.dotProduct(solved);
    // The upper tail of F(9, n - 9), in the form that keeps the digits of a tiny p.
    double p =
        Beta.regularizedBeta((count - 1) / (count - 1 + t2), (count - BINS) / 2.0, BINS / 2.0);
    return Optional.of(new Evidence(t2, p));
  }

  @Override
  public Optional<Finding> look() {
    return evidence().map(e -> new Finding(new Look(count, e.p(), boundaryP), e.p() < boundaryP));
  }
}
