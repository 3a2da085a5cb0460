package org.hearken.analysis;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The running mean of sweeps and their spread, in memory that does not grow (Welford's method). */
final class Average {
  private final double[] meanUv;
  private double squaredDeviations;
  private int count;

  Average(AgeGroup age) {
    meanUv = new double[AgeGroup.BASELINE_MS + age.sweepEndMs()];
  }

  void add(Sweep sweep) {
    double[] uv = sweep.uv();
    if (uv.length != meanUv.length) {
      throw new IllegalArgumentException(
          "A sweep of " + uv.length + " ms does not fit an average of " + meanUv.length + " ms");
    }
    count++;
    for (int i = 0; i < uv.length; i++) {
      double deviation = uv[i] - meanUv[i];
      meanUv[i] += deviation / count;
      squaredDeviations += deviation * (uv[i] - meanUv[i]);
    }
  }

  int count() {
    return count;
  }

  /** The standard error of the average, as a root mean square over time; null below two sweeps. */
  @Nullable Double residualNoiseUv() {
    return count < 2 ? null : Math.sqrt(squaredDeviations / meanUv.length / (count - 1) / count);
  }

  Waveform waveform() {
    return count == 0
        ? Waveform.EMPTY
        : new Waveform(-AgeGroup.BASELINE_MS, Arrays.stream(meanUv).boxed().toList());
  }
}
