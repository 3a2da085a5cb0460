package org.hearken.analysis.maths;

import org.jetbrains.annotations.ApiStatus;

/** The arithmetic of sweeps, on plain arrays for speed. */
@ApiStatus.Internal
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  public static void addScaled(double[] sum, double[] values, double weight) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * values[i];
    }
  }
}
