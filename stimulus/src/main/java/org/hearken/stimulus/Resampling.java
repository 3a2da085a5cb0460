package org.hearken.stimulus;

/** Changes a short sound's rate, and removes what the device cannot play. */
final class Resampling {
  /** With a Blackman window this gives 74 dB of rejection within a tenth of the cut-off. */
  private static final int ZERO_CROSSINGS = 48;

  private Resampling() {}

  /** Windowed-sinc interpolation, which adds no delay. */
  static double[] of(double[] samples, int fromHz, int toHz) {
    double cutoff = Math.min(ToneBurst.highestHz(toHz), fromHz / 2.0) / fromHz;
    double reach = ZERO_CROSSINGS / (2 * cutoff);
    double[] resampled = new double[(int) Math.round((double) samples.length * toHz / fromHz)];
    for (int i = 0; i < resampled.length; i++) {
      double at = (double) i * fromHz / toHz;
      int last = Math.min(samples.length - 1, (int) (at + reach));
      for (int j = Math.max(0, (int) Math.ceil(at - reach)); j <= last; j++) {
        double x = Math.PI * (j - at);
        double window = 0.42 + 0.5 * Math.cos(x / reach) + 0.08 * Math.cos(2 * x / reach);
        resampled[i] += samples[j] * window * (x == 0 ? 2 * cutoff : Math.sin(2 * cutoff * x) / x);
      }
    }
    return resampled;
  }
}
