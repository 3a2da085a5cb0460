package org.hearken.analysis;

import java.util.Optional;
import org.hearken.analysis.Detector.Evidence;
import org.hearken.analysis.Detector.Finding;
import org.hearken.analysis.maths.Vectors;
import org.hearken.analysis.paradigm.Paradigm;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.special.Beta;
import org.hipparchus.stat.correlation.StorelessCovariance;

/** Hotelling's T² on the means of a paradigm's time bins: could they all be zero? */
final class HotellingDetector implements Detector {

  /** Added to each variance, so that sweeps without noise give a large T² and not an error. */
  private static final double RELATIVE_RIDGE = 1e-12;

  private static final double LEAST_VARIANCE_UV2 = 1e-24;

  private final Paradigm paradigm;
  private final double boundaryP;
  private final StorelessCovariance covariance;
  private final double[] sums;
  private int count;

  HotellingDetector(Paradigm paradigm, double boundaryP) {
    this.paradigm = paradigm;
    this.boundaryP = boundaryP;
    sums = new double[paradigm.bins().count()];
    covariance = new StorelessCovariance(sums.length);
  }

  @Override
  public void add(Sweep sweep, double weight) {
    double[] bins = bins(sweep, paradigm, weight);
    Vectors.addScaled(sums, bins, 1);
    covariance.increment(bins);
    count++;
  }

  static double[] bins(Sweep sweep, Paradigm paradigm, double weight) {
    double[] bins = new double[paradigm.bins().count()];
    int width = paradigm.samples(paradigm.bins().widthMs());
    int at = paradigm.indexAt(paradigm.bins().firstMs());
    for (int bin = 0; bin < bins.length; bin++) {
      for (int i = 0; i < width; i++) {
        bins[bin] += sweep.uv()[at++];
      }
      bins[bin] *= weight / width;
    }
    return bins;
  }

  @Override
  public Optional<Evidence> evidence() {
    if (count <= sums.length) {
      return Optional.empty();
    }
    return Optional.of(
        test(new ArrayRealVector(sums).mapDivide(count), covariance.getCovarianceMatrix(), count));
  }

  /** Could a mean of so many sweeps, with this covariance among them, be zero? */
  static Evidence test(RealVector mean, RealMatrix spread, int count) {
    int bins = mean.getDimension();
    double ridge = RELATIVE_RIDGE * spread.getTrace() + LEAST_VARIANCE_UV2;
    for (int bin = 0; bin < bins; bin++) {
      spread.addToEntry(bin, bin, ridge);
    }

    RealVector solved = new CholeskyDecomposition(spread, 0, 0).getSolver().solve(mean);
    double t2 = count * mean.dotProduct(solved);
    // The upper tail of F(bins, n - bins), in the form that keeps the digits of a tiny p.
    double p =
        Beta.regularizedBeta((count - 1) / (count - 1 + t2), (count - bins) / 2.0, bins / 2.0);
    return new Evidence(t2, p);
  }

  @Override
  public Optional<Finding> look() {
    return evidence().map(e -> new Finding(new Look(count, e.p(), boundaryP), e.p() < boundaryP));
  }
}
