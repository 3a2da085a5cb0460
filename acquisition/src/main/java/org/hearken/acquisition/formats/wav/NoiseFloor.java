package org.hearken.acquisition.formats.wav;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/**
 * A stimulus track between its sounds, measured in short windows.
 *
 * @param soundVariance a window with more than this holds a sound
 */
record NoiseFloor(double restingLevel, double variance, double soundVariance) {
  /** Most of a track is silence, so the low quantiles of its power describe the noise. */
  static final class Survey {
    private static final int GROUPS_KEPT = 500;

    /** Enough windows to meet every phase of mains hum. */
    static final int GROUP = 8;

    private final long groups;
    private final DoubleStream.Builder means = DoubleStream.builder();
    private final DoubleStream.Builder variances = DoubleStream.builder();
    private final DoubleStream.Builder crests = DoubleStream.builder();
    private double crest;

    Survey(long windows) {
      groups = (windows + GROUP - 1) / GROUP;
    }

    /** A long track is only sampled, and unevenly, or every group could fall on a sound. */
    long[] groupStarts() {
      long[] starts = new long[(int) Math.min(groups, GROUPS_KEPT)];
      SplittableRandom random = new SplittableRandom(1);
      for (int i = 0; i < starts.length; i++) {
        starts[i] =
            GROUP * random.nextLong(groups * i / starts.length, groups * (i + 1) / starts.length);
      }
      return starts;
    }

    void add(long index, double mean, double variance) {
      means.add(mean);
      variances.add(variance);
      crest = index % GROUP == 0 ? variance : Math.max(crest, variance);
      if (index % GROUP == GROUP - 1) {
        crests.add(crest);
      }
    }

    /** {@code step} is one count, whose rounding is the least noise that there can be. */
    NoiseFloor floor(double step) {
      double rounding = step * step / 12;
      double[] power = variances.build().sorted().toArray();
      double usual = Math.max(rounding, quantile(power, 0.3));
      // The narrower the noise's band, the more its power varies from window to window.
      double spread = usual / Math.max(rounding, quantile(power, 0.05));
      double margin = usual == rounding ? 8 : Math.min(30, Math.pow(spread, 4.5));
      // Hum does not spread: it puts some windows of each cycle well above the others.
      double usualCrest = quantile(crests.build().sorted().toArray(), 0.3);
      return new NoiseFloor(
          quantile(means.build().sorted().toArray(), 0.5),
          Math.max(usual, usualCrest / 1.5),
          Math.max(usual * Math.max(2.5, margin), usualCrest * 2.2));
    }

    private static double quantile(double[] sorted, double share) {
      return sorted.length == 0 ? 0 : sorted[(int) (share * sorted.length)];
    }
  }
}
