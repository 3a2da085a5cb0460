package org.hearken.analysis;

/** A causal first-order Butterworth high-pass at 0.16 Hz, for one sample a millisecond. */
final class HighPass {
  private static final double WARPED_CORNER = StrictMath.tan(Math.PI * 0.16 / 1000);
  private static final double GAIN = 1 / (1 + WARPED_CORNER);
  private static final double POLE = (1 - WARPED_CORNER) * GAIN;

  private double lastIn;
  private double lastOut;

  double next(double sample) {
    lastOut = GAIN * (sample - lastIn) + POLE * lastOut;
    lastIn = sample;
    return lastOut;
  }
}
