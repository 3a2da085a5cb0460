package org.hearken.analysis.spectrum;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Welch's averaged spectrum, fed as the signal arrives: Hann segments that overlap by half, each
 * less its mean, as SciPy's {@code welch} has by default. It holds one segment, however long the
 * signal.
 */
public final class Welch {
  private final double rateHz;
  private final DoubleFFT_1D fft;
  private final double[] window;
  private final double[] segment;
  private final double[] work;
  private final double[] power;
  private int filled;
  private long segments;

  /**
   * @param segmentSamples an even number; the bins are {@code rateHz / segmentSamples} apart
   */
  public Welch(double rateHz, int segmentSamples) {
    if (!(rateHz > 0) || segmentSamples < 4 || segmentSamples % 2 != 0) {
      throw new IllegalArgumentException(
          "A spectrum needs a positive rate and an even segment of 4 samples or more");
    }
    this.rateHz = rateHz;
    fft = new DoubleFFT_1D(segmentSamples);
    window = new double[segmentSamples];
    Arrays.setAll(window, i -> 0.5 - 0.5 * Math.cos(2 * Math.PI * i / segmentSamples));
    segment = new double[segmentSamples];
    work = new double[segmentSamples];
    power = new double[segmentSamples / 2 + 1];
  }

  /** With the shortest power-of-two segment whose bins are no further apart than this. */
  public static Welch resolving(double rateHz, double binHz) {
    int least = (int) Math.max(4, Math.min(1 << 22, Math.ceil(rateHz / binHz)));
    return new Welch(rateHz, Integer.highestOneBit(least - 1) << 1);
  }

  /** A sample that is not finite counts as a gap. */
  public void add(double sample) {
    if (!Double.isFinite(sample)) {
      gap();
      return;
    }
    segment[filled++] = sample;
    if (filled == segment.length) {
      transform();
      filled /= 2;
      System.arraycopy(segment, filled, segment, 0, filled);
    }
  }

  public void add(double[] samples) {
    for (double sample : samples) {
      add(sample);
    }
  }

  /** Samples are missing here: no segment will span the place. */
  public void gap() {
    filled = 0;
  }

  /** Forgets everything so far. */
  public void reset() {
    gap();
    segments = 0;
    Arrays.fill(power, 0);
  }

  /** The average of the whole segments so far. More may be added afterwards. */
  public Spectrum spectrum() {
    // The squares of a Hann window sum to 3/8 of its length.
    double scale = segments == 0 ? 0 : 1 / (rateHz * 0.375 * window.length * segments);
    double[] density = new double[power.length];
    Arrays.setAll(density, k -> power[k] * scale * (k == 0 || k == power.length - 1 ? 1 : 2));
    return new Spectrum(rateHz / window.length, density, segments);
  }

  private void transform() {
    double mean = Arrays.stream(segment).sum() / segment.length;
    Arrays.setAll(work, i -> (segment[i] - mean) * window[i]);
    fft.realForward(work);
    int last = power.length - 1;
    power[0] += work[0] * work[0];
    power[last] += work[1] * work[1];
    for (int k = 1; k < last; k++) {
      power[k] += work[2 * k] * work[2 * k] + work[2 * k + 1] * work[2 * k + 1];
    }
    segments++;
  }
}
