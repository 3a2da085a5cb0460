package org.hearken.analysis;

/** A linear-phase 30 Hz low-pass of 128 ms, for one sample a millisecond, with no delay. */
final class LowPass {
  /** Each output needs this many samples on either side. */
  static final int REACH_MS = 64;

  private static final double CORNER_HZ = 30;
  private static final double[] TAPS = design();

  private LowPass() {}

  /** The filtered middle of {@code padded}: shorter by {@link #REACH_MS} at each end. */
  static double[] filter(double[] padded) {
    double[] out = new double[padded.length - 2 * REACH_MS];
    double[] shifted = new double[out.length];
    for (int tap = 0; tap < TAPS.length; tap++) {
      // The copy lines the arrays up, which lets the compiler use vector instructions.
      System.arraycopy(padded, tap, shifted, 0, shifted.length);
      Vectors.addScaled(out, shifted, TAPS[tap]);
    }
    return out;
  }

  static double gain(double hz) {
    double sum = 0;
    for (int i = 0; i < TAPS.length; i++) {
      sum += TAPS[i] * Math.cos(2 * Math.PI * hz * (i - REACH_MS) / 1000);
    }
    return Math.abs(sum);
  }

  private static double[] design() {
    double[] taps = new double[2 * REACH_MS + 1];
    for (int i = 0; i < taps.length; i++) {
      double ms = i - REACH_MS;
      taps[i] = Kernels.sinc(2 * CORNER_HZ * ms / 1000) * Kernels.hamming(ms / REACH_MS);
    }
    return Kernels.withUnitGain(taps);
  }
}
