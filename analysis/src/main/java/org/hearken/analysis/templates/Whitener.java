package org.hearken.analysis.templates;

import org.hearken.analysis.maths.Vectors;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** Turns EEG of a known autocovariance into independent values of variance 1. Immutable. */
@ApiStatus.Internal
public final class Whitener {
  private final double[] lags;

  /**
   * Each row weighs the values up to its own into the scaled error of predicting that one. Most
   * whiteners are never used, so the rows wait until one is.
   */
  private volatile double @Nullable [][] rows;

  public Whitener(double[] lags) {
    this.lags = lags;
  }

  /** The Levinson-Durbin recursion. */
  private static double[][] rowsFor(double[] lags) {
    double[][] rows = new double[lags.length][];
    double[] filter = {1};
    double error = lags[0];
    for (int order = 0; order < lags.length; order++) {
      if (order > 0) {
        double unexplained = 0;
        for (int i = 0; i < order; i++) {
          unexplained += filter[i] * lags[i + 1];
        }
        double reflection = -unexplained / error;
        double[] longer = new double[order + 1];
        for (int i = 0; i < order; i++) {
          longer[i + 1] += filter[i];
          longer[i] += reflection * filter[order - 1 - i];
        }
        filter = longer;
        error *= 1 - reflection * reflection;
      }
      rows[order] = new double[order + 1];
      Vectors.addScaled(rows[order], filter, 1 / Math.sqrt(error));
    }
    return rows;
  }

  public double[] whiten(double[] steps) {
    double[][] known = rows;
    if (known == null) {
      known = rowsFor(lags);
      rows = known;
    }
    double[] white = new double[known.length];
    for (int i = 0; i < white.length; i++) {
      white[i] = Vectors.dot(known[i], steps);
    }
    return white;
  }

  /** How noisy a whitened sweep is, where 1 is usual. One sweep says little, so 1 has a say. */
  public static double variance(double[] white) {
    double usualValues = 8;
    return (Vectors.dot(white, white) + usualValues) / (white.length + usualValues);
  }
}
