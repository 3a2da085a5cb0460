package org.hearken.acquisition.simulation;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;

/** Finds the strongest frequency in a stretch of sound. */
final class StrongestTone {
  /** The power is per sample, so that white noise gives its variance in the average bin. */
  record Peak(double hz, double power) {}

  private static final double HALF_BAND = Math.pow(2, 1.0 / 6);

  private final double[] bins;
  private final DoubleFFT_1D fft;

  StrongestTone(int size) {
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

  /** The power in the third of an octave about this frequency, in the last stretch analysed. */
  double thirdOctave(double hz) {
    double bin = hz * bins.length / Subject.RATE_HZ;
    return sum((int) Math.round(bin / HALF_BAND), (int) Math.round(bin * HALF_BAND));
  }

  /** The power at all frequencies, on the same scale. */
  double total() {
    return sum(1, bins.length / 2);
  }

  private double sum(int fromBin, int toBin) {
    double sum = 0;
    for (int bin = fromBin; bin < Math.min(toBin, bins.length / 2); bin++) {
      sum += power(bin);
    }
    return sum;
  }

  private double power(int bin) {
    return bins[2 * bin] * bins[2 * bin] + bins[2 * bin + 1] * bins[2 * bin + 1];
  }
}
