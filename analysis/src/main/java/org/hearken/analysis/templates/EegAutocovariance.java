package org.hearken.analysis.templates;

import org.hearken.analysis.maths.Vectors;
import org.hearken.analysis.paradigm.Paradigm;
import org.jetbrains.annotations.ApiStatus;

/** The autocovariance of the EEG in a recording's latest sweeps, whatever their stimuli. */
@ApiStatus.Internal
public final class EegAutocovariance {
  private static final double MEMORY_SWEEPS = 200;

  /** One movement must not colour the picture of the quiet EEG, where a response is found. */
  private static final double LOUDEST_SHARE = 2;

  private static final double LEAST_VARIANCE_UV2 = 1e-24;
  private static final double RIDGE = 0.005;

  private final double[] lags;
  private double sweeps;

  public EegAutocovariance(Paradigm paradigm) {
    lags = new double[Steps.count(paradigm)];
  }

  /** Learns from a sweep. Its sign makes no difference, on which the sign-flip test relies. */
  public Whitener learn(double[] steps) {
    double variance = Vectors.dot(steps, steps) / steps.length;
    boolean loud = sweeps > 3 && lags[0] > 0 && variance > LOUDEST_SHARE * lags[0];
    double weight = loud ? LOUDEST_SHARE * lags[0] / variance : 1;
    sweeps = Math.min(MEMORY_SWEEPS, sweeps + 1);
    for (int lag = 0; lag < lags.length; lag++) {
      double sum = 0;
      for (int i = lag; i < steps.length; i++) {
        sum += steps[i] * steps[i - lag];
      }
      lags[lag] += (weight * sum / steps.length - lags[lag]) / sweeps;
    }
    // Few sweeps give a ragged spectrum, so it is drawn toward a flat one.
    double trust = sweeps / (sweeps + 1) - RIDGE;
    double[] drawn = new double[lags.length];
    Vectors.addScaled(drawn, lags, trust);
    drawn[0] = lags[0] + LEAST_VARIANCE_UV2;
    return new Whitener(drawn);
  }
}
