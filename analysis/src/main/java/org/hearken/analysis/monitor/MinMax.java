package org.hearken.analysis.monitor;

import java.util.Arrays;

/**
 * The latest stretch of a signal as the extremes of each column, so that no spike is thinned out.
 */
public final class MinMax {
  /**
   * Oldest first. A column is NaN before the signal began, and infinite where samples were lost.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Columns(double[] low, double[] high) {}

  private final long samples;
  private final double[] low;
  private final double[] high;
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;
  private long phase;
  private int next;

  /** Shows so many samples, in at most so many columns. */
  public MinMax(long samples, int mostColumns) {
    this.samples = Math.max(1, samples);
    low = new double[(int) Math.min(this.samples, mostColumns)];
    high = new double[low.length];
    Arrays.fill(low, Double.NaN);
    Arrays.fill(high, Double.NaN);
  }

  public void add(double sample) {
    // Comparisons, because Math.min would let one lost sample hide its neighbours.
    if (sample < least) {
      least = sample;
    }
    if (sample > most) {
      most = sample;
    }
    phase += low.length;
    if (phase >= samples) {
      phase -= samples;
      low[next] = least;
      high[next] = most;
      next = (next + 1) % low.length;
      least = Double.POSITIVE_INFINITY;
      most = Double.NEGATIVE_INFINITY;
    }
  }

  public Columns columns() {
    return new Columns(inOrder(low), inOrder(high));
  }

  private double[] inOrder(double[] ring) {
    double[] ordered = new double[ring.length];
    Arrays.setAll(ordered, i -> ring[(next + i) % ring.length]);
    return ordered;
  }
}
