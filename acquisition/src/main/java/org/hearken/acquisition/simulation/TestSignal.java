package org.hearken.acquisition.simulation;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hearken.acquisition.link.Readings;

/**
 * A second that repeats: a sine of 5 Hz on the first channel, 6 Hz on the second and so on, noise a
 * tenth its size and, at rates that can show them, 20 spikes of twice its size.
 */
public final class TestSignal implements Readings {
  private static final int LEAST_SPIKE_RATE_HZ = 10_000;
  private static final int SPIKES = 20;

  private final int[][] counts;

  public TestSignal(int channels, int rateHz, double peakCounts, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    counts = new int[channels][rateHz];
    for (int channel = 0; channel < channels; channel++) {
      double[] shape = new double[rateHz];
      for (int i = 0; i < rateHz; i++) {
        shape[i] = Math.sin(2 * Math.PI * (5 + channel) * i / rateHz) + 0.1 * random.nextGaussian();
      }
      for (int n = 0; n < SPIKES && rateHz >= LEAST_SPIKE_RATE_HZ; n++) {
        addSpike(shape, random.nextInt(rateHz), rateHz / 1000);
      }
      Arrays.setAll(counts[channel], i -> (int) Math.round(peakCounts * shape[i]));
    }
  }

  @Override
  public int counts(int channel, long frame) {
    return counts[channel][(int) (frame % counts[channel].length)];
  }

  /** A trough, then a peak half as large. */
  private static void addSpike(double[] shape, int at, int length) {
    for (int i = 0; i < length; i++) {
      double wave = -Math.sin(2 * Math.PI * i / length);
      shape[(at + i) % shape.length] += wave < 0 ? 2 * wave : wave;
    }
  }
}
