package org.hearken.analysis;

import java.util.Arrays;
import org.hearken.analysis.paradigm.Paradigm;
import org.jspecify.annotations.Nullable;

/**
 * The running weighted mean of sweeps and their spread, in memory that does not grow (Welford's
 * method).
 */
final class Average {
  private final Paradigm paradigm;
  private final double[] meanUv;

  /**
   * A sweep adds to the mean's variance by the square of its weight, so spread is kept by those.
   */
  private final double[] centreUv;

  private double squaredDeviations;
  private double weights;
  private double squaredWeights;
  private int count;

  Average(Paradigm paradigm) {
    this.paradigm = paradigm;
    meanUv = new double[paradigm.sweepSamples()];
    centreUv = new double[paradigm.sweepSamples()];
  }

  void add(Sweep sweep, double weight) {
    double[] uv = sweep.uv();
    if (uv.length != meanUv.length) {
      throw new IllegalArgumentException(
          "A sweep of " + uv.length + " samples does not fit an average of " + meanUv.length);
    }
    double squared = weight * weight;
    count++;
    weights += weight;
    squaredWeights += squared;
    double share = weight / weights;
    double squaredShare = squared / squaredWeights;
    double deviations = 0;
    for (int i = 0; i < uv.length; i++) {
      meanUv[i] += (uv[i] - meanUv[i]) * share;
      double deviation = uv[i] - centreUv[i];
      centreUv[i] += deviation * squaredShare;
      deviations += deviation * (uv[i] - centreUv[i]);
    }
    squaredDeviations += squared * deviations;
  }

  int count() {
    return count;
  }

  /** The standard error of the average, as a root mean square over time; null below two sweeps. */
  @Nullable Double residualNoiseUv() {
    double pairs = weights * weights - squaredWeights;
    if (count < 2 || pairs <= 0) {
      return null;
    }
    double aboutMean = squaredDeviations;
    for (int i = 0; i < meanUv.length; i++) {
      aboutMean += squaredWeights * (centreUv[i] - meanUv[i]) * (centreUv[i] - meanUv[i]);
    }
    return Math.sqrt(aboutMean / meanUv.length / pairs);
  }

  Waveform waveform() {
    return count == 0
        ? Waveform.EMPTY
        : new Waveform(
            -paradigm.baselineMs(), Arrays.stream(meanUv).boxed().toList(), paradigm.rateHz());
  }
}
