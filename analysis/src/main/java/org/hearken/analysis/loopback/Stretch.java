package org.hearken.analysis.loopback;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A stretch of one channel without its DC bias. Samples that were never received are NaN. */
public final class Stretch {
  private static final int NOISE_BLOCK = 256;
  private static final int PIECE = 32;

  /** Rounding to whole counts leaves at least this much. */
  private static final double LEAST_NOISE = 0.3;

  private final double[] samples;
  private final double noise;

  public Stretch(double[] counts) {
    double sum = 0;
    int received = 0;
    for (double count : counts) {
      if (!Double.isNaN(count)) {
        sum += count;
        received++;
      }
    }
    double mean = sum / Math.max(1, received);
    samples = new double[counts.length];
    Arrays.setAll(samples, i -> counts[i] - mean);
    noise = Math.max(LEAST_NOISE, medianBlockSd());
  }

  public int length() {
    return samples.length;
  }

  /** The RMS between sounds. */
  public double noise() {
    return noise;
  }

  /** The least-squares fit of a sound that begins at a sample, over what was received. */
  public Fit fit(double[] sound, int start) {
    double product = 0;
    double energy = 0;
    for (int i = Math.max(0, -start); i < sound.length && start + i < samples.length; i++) {
      double sample = samples[start + i];
      if (!Double.isNaN(sample)) {
        product += sample * sound[i];
        energy += sound[i] * sound[i];
      }
    }
    return energy == 0
        ? new Fit(0, 0)
        : new Fit(product / energy, product / Math.sqrt(energy) / noise);
  }

  /**
   * The median gain over short pieces of a sound. Hum and sparse pulses, which can be a hundred
   * times a faint sound's size, move a least-squares fit and leave this alone.
   */
  public double medianGain(double[] sound, int start) {
    double[] gains =
        IntStream.range(0, sound.length / PIECE)
            .mapToDouble(piece -> pieceGain(sound, start, piece * PIECE))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return gains.length == 0 ? 0 : gains[gains.length / 2];
  }

  /** Fitted to second differences, which hold next to nothing of the EEG or the mains. */
  private double pieceGain(double[] sound, int start, int from) {
    if (start + from < 0 || start + from + PIECE > samples.length) {
      return Double.NaN;
    }
    double product = 0;
    double energy = 0;
    for (int i = from + 1; i < from + PIECE - 1; i++) {
      product += bend(samples, start + i) * bend(sound, i);
      energy += bend(sound, i) * bend(sound, i);
    }
    return product / energy;
  }

  private static double bend(double[] values, int at) {
    return values[at - 1] - 2 * values[at] + values[at + 1];
  }

  /** A gain and its score, both negative for an inverted sound. */
  public record Fit(double gain, double score) {}

  /** The energy between two samples beyond that of the noise, in units of the noise's variance. */
  double excessEnergy(int from, int to) {
    double excess = 0;
    for (int i = Math.max(0, from); i < Math.min(to, samples.length); i++) {
      excess += Double.isNaN(samples[i]) ? 0 : samples[i] * samples[i] / (noise * noise) - 1;
    }
    return excess;
  }

  /** What is left, over the samples received, once a sound and the mean are taken away. */
  double meanSquareWithout(double[] sound, int start) {
    double sum = 0;
    double squares = 0;
    int count = 0;
    for (int i = 0; i < sound.length; i++) {
      double left = samples[start + i] - sound[i];
      if (!Double.isNaN(left)) {
        sum += left;
        squares += left * left;
        count++;
      }
    }
    return count <= sound.length / 2
        ? Double.POSITIVE_INFINITY
        : (squares - sum * sum / count) / count;
  }

  double orZero(int index) {
    return Double.isNaN(samples[index]) ? 0 : samples[index];
  }

  private double medianBlockSd() {
    double[] variances = new double[samples.length / NOISE_BLOCK];
    int count = 0;
    for (int block = 0; block < variances.length; block++) {
      double sum = 0;
      double squares = 0;
      for (int i = block * NOISE_BLOCK; i < (block + 1) * NOISE_BLOCK; i++) {
        sum += samples[i];
        squares += samples[i] * samples[i];
      }
      if (!Double.isNaN(sum)) {
        variances[count++] = Math.max(0, squares - sum * sum / NOISE_BLOCK) / (NOISE_BLOCK - 1);
      }
    }
    Arrays.sort(variances, 0, count);
    return count == 0 ? 0 : Math.sqrt(variances[count / 2]);
  }
}
