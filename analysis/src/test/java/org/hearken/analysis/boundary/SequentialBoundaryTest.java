package org.hearken.analysis.boundary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.FDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks the boundary the long way: real vectors of bins, and T² from their covariance. */
class SequentialBoundaryTest {
  private static final int RUNS = 20_000;
  private static final int BINS = 9;

  @ParameterizedTest
  @CsvSource({"10, 120", "1, 60", "7, 100", "3, 25", "10, 12", "5, 260", "150, 400"})
  void gaussianRunsErrALittleUnderFivePercent(int every, int last) {
    LookSchedule schedule = new LookSchedule(every, last, 20, 9);
    double p = SequentialBoundary.p(schedule, 0.05);
    double[] limits = new double[last + 1];
    for (int n : schedule.looks()) {
      double f = new FDistribution(BINS, n - BINS).inverseCumulativeProbability(1 - p);
      limits[n] = f * BINS * (n - 1) / (n - BINS);
    }
    SplittableRandom random = new SplittableRandom(11);
    double percent =
        100.0 * IntStream.range(0, RUNS).filter(i -> crosses(limits, random)).count() / RUNS;
    System.out.printf(
        Locale.ROOT, "every %d to %d: boundary %.5f, %.2f %% present%n", every, last, p, percent);
    assertThat(percent).isBetween(3.7, 4.7);
  }

  /** Stored results must come out the same again. A change here needs a new analysis version. */
  @Test
  void boundaryIsTheSameOnEveryComputer() {
    assertThat(SequentialBoundary.p(new LookSchedule(10, 120, 20, 9), 0.05))
        .isCloseTo(0.0074993, within(1e-7));
  }

  private static boolean crosses(double[] limits, SplittableRandom random) {
    double[] bins = new double[BINS];
    double[] sums = new double[BINS];
    double[][] products = new double[BINS][BINS];
    for (int n = 1; n < limits.length; n++) {
      double drift = 0;
      for (int i = 0; i < BINS; i++) {
        drift += random.nextGaussian();
        bins[i] = drift;
        sums[i] += drift;
        for (int j = 0; j <= i; j++) {
          products[i][j] += bins[i] * bins[j];
        }
      }
      if (limits[n] > 0 && t2(sums, products, n) > limits[n]) {
        return true;
      }
    }
    return false;
  }

  /** By Gaussian elimination on the lower triangle of the covariance. */
  private static double t2(double[] sums, double[][] products, int n) {
    double[] mean = new double[BINS];
    double[][] covariance = new double[BINS][BINS];
    for (int i = 0; i < BINS; i++) {
      mean[i] = sums[i] / n;
      for (int j = 0; j <= i; j++) {
        covariance[i][j] = (products[i][j] - sums[i] * sums[j] / n) / (n - 1);
      }
    }
    double t2 = 0;
    for (int k = 0; k < BINS; k++) {
      t2 += n * mean[k] * mean[k] / covariance[k][k];
      for (int i = k + 1; i < BINS; i++) {
        double share = covariance[i][k] / covariance[k][k];
        mean[i] -= share * mean[k];
        for (int j = k + 1; j <= i; j++) {
          covariance[i][j] -= share * covariance[j][k];
        }
      }
    }
    return t2;
  }
}
