package org.hearken.analysis.maths;

import java.util.Arrays;
import org.hipparchus.special.Beta;
import org.jetbrains.annotations.ApiStatus;

/** A running mean, and Student's test of whether it could be zero. */
@ApiStatus.Internal
public final class Moments {
  private int count;
  private double mean;
  private double squares;

  public static Moments[] array(int length) {
    Moments[] all = new Moments[length];
    Arrays.setAll(all, i -> new Moments());
    return all;
  }

  public void add(double value) {
    double step = value - mean;
    mean += step / ++count;
    squares += step * (value - mean);
  }

  public int count() {
    return count;
  }

  public double mean() {
    return mean;
  }

  public double t() {
    return count < 2 ? 0 : mean / Math.sqrt(squares / (count - 1) / count + 1e-24);
  }

  /** Two-sided. */
  public double p() {
    double freedom = count - 1;
    return count < 2 ? 1 : Beta.regularizedBeta(freedom / (freedom + t() * t()), freedom / 2, 0.5);
  }
}
