package org.hearken.analysis.boundary;

import java.util.Random;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;

/**
 * Simulates Hotelling's test on Gaussian sweeps with no response, without making the sweeps.
 *
 * <p>With s the sum of n sweeps' bins and A the sum of their outer products, V = s'A⁻¹s = nT² / (n
 * - 1 + T²), and V / n is Beta(k/2, (n - k)/2) for k bins. Whatever the covariance, V is a Markov
 * chain: n - V is the residual of regressing ones on the sweeps, which each new sweep updates as in
 * recursive least squares. So one number stands for a run, and few degrees of freedom are treated
 * exactly.
 */
final class NullRuns implements SequentialBoundary.Crossings {

  /** From here the covariance is as good as known, and one jump reaches the next look. */
  private static final int MANY_SWEEPS = 200;

  private final int[] looks;
  private final int bins;
  private final Random random;

  /** The V that crosses the boundary, by the number of sweeps. */
  private final double[] limits = new double[MANY_SWEEPS + 1];

  /** The same for a known covariance, when V is chi-squared. */
  private final double chiSquaredLimit;

  NullRuns(int[] looks, int bins, double p, Random random) {
    this.bins = bins;
    this.looks = looks;
    this.random = random;
    for (int look : looks) {
      int n = Math.min(look, MANY_SWEEPS);
      if (limits[n] == 0) {
        limits[n] =
            n
                * new BetaDistribution(bins / 2.0, (n - bins) / 2.0)
                    .inverseCumulativeProbability(1 - p);
      }
    }
    chiSquaredLimit = new ChiSquaredDistribution(bins).inverseCumulativeProbability(1 - p);
  }

  @Override
  public boolean crossesAgainAfter(int look) {
    int n = looks[look];
    double v = pastTheLimit(Math.min(n, MANY_SWEEPS));
    for (int next = look + 1; next < looks.length; next++) {
      for (; n < Math.min(looks[next], MANY_SWEEPS); n++) {
        v = afterOneMore(v, n);
      }
      if (n < looks[next]) {
        v = afterJump(v, n / (double) looks[next]);
        n = looks[next];
      }
      if (v > limits[Math.min(n, MANY_SWEEPS)]) {
        return true;
      }
    }
    return false;
  }

  /** Rejection sampling of y = -ln(1 - V/n), whose log-concave density lies under its tangent. */
  private double pastTheLimit(int n) {
    double power = bins / 2.0 - 1;
    double share = limits[n] / n;
    double slope = power * (1 - share) / share;
    while (true) {
      double beyond = exponential() / ((n - bins) / 2.0 - slope);
      double drawn = 1 - (1 - share) * StrictMath.exp(-beyond);
      if (exponential() >= slope * beyond - power * StrictMath.log(drawn / share)) {
        return n * drawn;
      }
    }
  }

  /**
   * The new sweep, whitened by A, is a multivariate t; only its part along s and its size count.
   */
  private double afterOneMore(double v, int n) {
    double along = random.nextGaussian();
    double scale = chiSquared(n - bins + 1);
    double error = Math.sqrt(scale) - along * Math.sqrt(v);
    return Math.max(0, v + 1 - error * error / (scale + along * along + chiSquared(bins - 1)));
  }

  /**
   * Brownian motion in a dimension for each bin, scaled so that its limit is that of many sweeps.
   */
  private double afterJump(double v, double oldShare) {
    double scale = chiSquaredLimit / limits[MANY_SWEEPS];
    double along =
        Math.sqrt(oldShare * v * scale) + Math.sqrt(1 - oldShare) * random.nextGaussian();
    return (along * along + (1 - oldShare) * chiSquared(bins - 1)) / scale;
  }

  private double exponential() {
    return -StrictMath.log(1 - random.nextDouble());
  }

  /** Marsaglia and Tsang's method, on the one generator whose output Java fixes for all time. */
  private double chiSquared(int degrees) {
    double d = degrees / 2.0 - 1.0 / 3;
    while (true) {
      double z = random.nextGaussian();
      double root = 1 + z / Math.sqrt(9 * d);
      double cube = root * root * root;
      double u = random.nextDouble();
      if (root > 0
          && (u < 1 - 0.0331 * z * z * z * z
              || StrictMath.log(u) < z * z / 2 + d * (1 - cube + StrictMath.log(cube)))) {
        return 2 * d * cube;
      }
    }
  }
}
