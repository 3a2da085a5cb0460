package org.hearken.analysis.monitor;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;

/**
 * The mean of a signal around each rise of a trigger through a level. A sweep with a lost sample is
 * left out, and the mean before the trigger is taken as zero.
 */
public final class TriggeredAverage {
  /** Longer than a cycle of the lowest tone, so that a burst triggers once. */
  private static final double REST_SECONDS = 0.01;

  private final int before;
  private final double level;
  private final int rest;
  private final double[] recent;
  private final double[] sum;
  private final Queue<Long> due = new ArrayDeque<>();
  private long position;
  private long lastLost = -1;
  private long below;
  private int sweeps;

  public TriggeredAverage(double rateHz, int before, int after, double level) {
    this.before = before;
    this.level = level;
    rest = (int) Math.max(1, rateHz * REST_SECONDS);
    recent = new double[before + after];
    sum = new double[recent.length];
  }

  public void add(double sample, double trigger) {
    recent[(int) (position % recent.length)] = sample;
    if (Double.isNaN(sample)) {
      lastLost = position;
    }
    if (trigger >= level && below >= rest) {
      due.add(position - before + recent.length);
    }
    below = trigger < level ? below + 1 : 0;
    position++;
    if (!due.isEmpty() && due.element() == position) {
      due.remove();
      if (position - recent.length > lastLost) {
        Arrays.setAll(sum, i -> sum[i] + recent[(int) ((position + i) % recent.length)]);
        sweeps++;
      }
    }
  }

  public int sweeps() {
    return sweeps;
  }

  /** Empty with no sweeps. */
  public double[] mean() {
    double baseline = Arrays.stream(sum, 0, before).average().orElse(0);
    double[] mean = new double[sweeps == 0 ? 0 : sum.length];
    Arrays.setAll(mean, i -> (sum[i] - baseline) / sweeps);
    return mean;
  }
}
