package org.hearken.analysis;

/** A causal first-order Butterworth high-pass. */
final class HighPass {
  private final double gain;
  private final double pole;
  private double lastIn;
  private double lastOut;

  HighPass(double cornerHz, int rateHz) {
    double warped = StrictMath.tan(Math.PI * cornerHz / rateHz);
    gain = 1 / (1 + warped);
    pole = (1 - warped) * gain;
  }

  double next(double sample) {
    lastOut = gain * (sample - lastIn) + pole * lastOut;
    lastIn = sample;
    return lastOut;
  }
}
