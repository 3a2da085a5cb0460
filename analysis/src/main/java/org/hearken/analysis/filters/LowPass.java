package org.hearken.analysis.filters;

import org.hearken.analysis.maths.Vectors;
import org.jetbrains.annotations.ApiStatus;

/** A linear-phase low-pass with no delay. */
@ApiStatus.Internal
public final class LowPass {
  /** Of the corner frequency, to either side: 64 ms at 30 Hz. */
  private static final double REACH_CYCLES = 1.92;

  private final int rateHz;
  private final double[] taps;

  public LowPass(double cornerHz, int rateHz) {
    this.rateHz = rateHz;
    int reach = (int) Math.round(REACH_CYCLES * rateHz / cornerHz);
    double[] kernel = new double[2 * reach + 1];
    for (int i = 0; i < kernel.length; i++) {
      double off = i - reach;
      kernel[i] = Kernels.sinc(2 * cornerHz * off / rateHz) * Kernels.hamming(off / reach);
    }
    taps = Kernels.withUnitGain(kernel);
  }

  /** Each output needs this many samples on either side. */
  public int reach() {
    return taps.length / 2;
  }

  /** The filtered middle of {@code padded}: shorter by {@link #reach} at each end. */
  public double[] filter(double[] padded) {
    double[] out = new double[padded.length - 2 * reach()];
    double[] shifted = new double[out.length];
    for (int tap = 0; tap < taps.length; tap++) {
      // The copy lines the arrays up, which lets the compiler use vector instructions.
      System.arraycopy(padded, tap, shifted, 0, shifted.length);
      Vectors.addScaled(out, shifted, taps[tap]);
    }
    return out;
  }

  /** For a steady sine. The resampler has removed what lies above half the rate. */
  public double gain(double hz) {
    double sum = 0;
    for (int i = 0; i < taps.length; i++) {
      sum += taps[i] * Math.cos(2 * Math.PI * hz * (i - reach()) / rateHz);
    }
    return hz >= rateHz / 2.0 ? 0 : Math.abs(sum);
  }
}
