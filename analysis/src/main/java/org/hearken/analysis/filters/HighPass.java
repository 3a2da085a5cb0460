package org.hearken.analysis.filters;

import org.jetbrains.annotations.ApiStatus;

/** A causal first-order Butterworth high-pass. */
@ApiStatus.Internal
public final class HighPass {
  private final double gain;
  private final double pole;
  private double lastIn;
  private double lastOut;

  public HighPass(double cornerHz, int rateHz) {
    double warped = StrictMath.tan(Math.PI * cornerHz / rateHz);
    gain = 1 / (1 + warped);
    pole = (1 - warped) * gain;
  }

  public double next(double sample) {
    lastOut = gain * (sample - lastIn) + pole * lastOut;
    lastIn = sample;
    return lastOut;
  }
}
