package org.hearken.analysis.filters;

import java.util.function.DoubleConsumer;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * Turns samples at any rate into another rate, without delay, by a Kaiser-windowed sinc. The kernel
 * is the one that SciPy's {@code resample_poly} uses. Samples before the first are zero.
 */
@ApiStatus.Internal
public final class SincInterpolator implements DoubleConsumer {
  private static final int ZERO_CROSSINGS = 10;
  private static final double KAISER_BETA = 5;

  /** Positions between two input samples. For 1 kHz, every whole rate in hertz is exact. */
  private static final int PHASES = 1000;

  private final double rateHz;
  private final double phasesPerHz;
  private final double stretch;
  private final int halfTaps;
  private final DoubleConsumer sink;
  private final double[] @Nullable [] kernels = new double[PHASES][];

  /** The newest samples, stored twice so that they can always be read in one piece. */
  private final double[] recent;

  private int oldest;
  private long received;
  private long sent;
  private long nextPosition;

  public SincInterpolator(double rateHz, double toHz, DoubleConsumer sink) {
    phasesPerHz = PHASES / toHz;
    this.rateHz = rateHz;
    this.sink = sink;
    stretch = Math.max(1, rateHz / toHz);
    halfTaps = (int) Math.ceil(ZERO_CROSSINGS * stretch);
    recent = new double[4 * halfTaps];
  }

  /** How far to either side an input sample has an effect. */
  public double reachMs() {
    return halfTaps * 1000 / rateHz;
  }

  @Override
  public void accept(double sample) {
    int taps = 2 * halfTaps;
    recent[oldest] = sample;
    recent[oldest + taps] = sample;
    oldest = oldest + 1 == taps ? 0 : oldest + 1;
    received++;
    while (nextPosition / PHASES + halfTaps < received) {
      double[] kernel = kernel((int) (nextPosition % PHASES));
      double even = 0;
      double odd = 0;
      for (int i = 0; i < taps; i += 2) {
        even += kernel[i] * recent[oldest + i];
        odd += kernel[i + 1] * recent[oldest + i + 1];
      }
      sink.accept(even + odd);
      sent++;
      nextPosition = Math.round(sent * rateHz * phasesPerHz);
    }
  }

  private double[] kernel(int phase) {
    double[] kernel = kernels[phase];
    if (kernel == null) {
      kernel = design(phase / (double) PHASES);
      kernels[phase] = kernel;
    }
    return kernel;
  }

  private double[] design(double fraction) {
    double[] kernel = new double[2 * halfTaps];
    for (int i = 0; i < kernel.length; i++) {
      double crossings = (i - halfTaps + 1 - fraction) / stretch;
      double edge = crossings / ZERO_CROSSINGS;
      if (Math.abs(edge) < 1) {
        kernel[i] = Kernels.sinc(crossings) * Kernels.kaiser(edge, KAISER_BETA);
      }
    }
    // Unit gain at every phase, or a drifting offset would come out as a tone.
    return Kernels.withUnitGain(kernel);
  }
}
