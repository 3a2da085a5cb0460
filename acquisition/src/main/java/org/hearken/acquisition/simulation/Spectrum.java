package org.hearken.acquisition.simulation;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;

/** Finds the strongest frequency in a stretch of sound. */
final class Spectrum {
  /** The power is per sample, so that white noise gives its variance in the average bin. */
  record Peak(double hz, double power) {}

  private final double[] bins;
  private final DoubleFFT_1D fft;

  Spectrum(int size) {
    bins = new double[size];
    fft = new DoubleFFT_1D(size);
  }

  Peak peak(double[] samples, int from, int count) {
    System.arraycopy(samples, from, bins, 0, count);
    Arrays.fill(bins, count, bins.length, 0);
    fft.realForward(bins);
    int best = 2;
    double most = 0;
    for (int bin = 2; bin < bins.length / 2 - 1; bin++) {
      if (power(bin) > most) {
        most = power(bin);
        best = bin;
      }
    }
    double before = Math.sqrt(power(best - 1));
    double after = Math.sqrt(power(best + 1));
    double curve = 2 * Math.sqrt(most) - before - after;
    double shift = curve > 0 ? Math.max(-0.5, Math.min(0.5, (after - before) / (2 * curve))) : 0;
    return new Peak((best + shift) * Subject.RATE_HZ / bins.length, most / count);
  }

  private double power(int bin) {
    return bins[2 * bin] * bins[2 * bin] + bins[2 * bin + 1] * bins[2 * bin + 1];
  }
}
