package org.hearken.analysis.interference;

import java.util.Arrays;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.hearken.analysis.AboveEeg;
import org.hearken.analysis.Crosstalk;

/** The unfiltered average of the second before and after each onset. What is locked stays in it. */
final class OnsetAverage {
  private static final int LEAST_ONSETS = 8;
  private static final int HISTORY_SECONDS = 6;

  /** Rayleigh's statistic, which phases at random pass once in a thousand times. */
  private static final double LOCKED_Z = 6.9;

  private static final double WINDOW_SECONDS = 0.05;
  private static final double LEAST_CROSSTALK_UV = 0.5;
  private static final double LEAST_CROSSTALK_RATIO = 2;

  private final double rateHz;
  private final int half;
  private final float[] history;
  private final double[] sum;
  private final Queue<Long> waiting = new PriorityQueue<>();
  private long samples;
  private long dueAt = Long.MAX_VALUE;
  private int count;

  OnsetAverage(double rateHz) {
    this.rateHz = rateHz;
    half = (int) Math.ceil(rateHz);
    history = new float[Integer.highestOneBit(HISTORY_SECONDS * half) << 1];
    sum = new double[2 * half];
  }

  void onset(double seconds) {
    long at = Math.round(seconds * rateHz);
    if (at >= half) {
      waiting.add(at);
      dueAt = waiting.element() + half;
    }
  }

  void add(double uv) {
    history[(int) (samples++ & (history.length - 1))] = (float) uv;
    while (samples >= dueAt) {
      long from = waiting.remove() - half;
      dueAt = waiting.isEmpty() ? Long.MAX_VALUE : waiting.element() + half;
      if (samples - from <= history.length) {
        for (int i = 0; i < sum.length; i++) {
          sum[i] += history[(int) ((from + i) & (history.length - 1))];
        }
        count++;
      }
    }
  }

  /** Whether more of a line is left in the average than chance would leave. */
  Finding.Lock lockOf(Line line) {
    if (count < LEAST_ONSETS) {
      return Finding.Lock.UNKNOWN;
    }
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < sum.length; i++) {
      double tapered = (sum[i] - sum[0]) * (1 - Math.cos(Math.PI * i / half));
      real += tapered * Math.cos(2 * Math.PI * line.hz() * i / rateHz);
      imaginary += tapered * Math.sin(2 * Math.PI * line.hz() * i / rateHz);
    }
    double left = Math.sqrt(2) * Math.hypot(real, imaginary) / sum.length / count / line.rmsUv();
    return count * left * left > LOCKED_Z ? Finding.Lock.LOCKED : Finding.Lock.FREE;
  }

  /** A sound of one polarity that is too faint for single sweeps, but which averaging uncovers. */
  Optional<Crosstalk> crosstalk() {
    if (count < LEAST_ONSETS) {
      return Optional.empty();
    }
    int window = (int) Math.ceil(WINDOW_SECONDS * rateHz);
    double[] fast = Arrays.stream(sum).map(uv -> (uv - sum[0]) / count).toArray();
    new AboveEeg(rateHz).filter(fast, fast.length);
    double[] squares = Arrays.stream(fast).map(uv -> uv * uv).toArray();
    double before = 0;
    for (int back = 1; back <= 6; back++) {
      before = Math.max(before, power(squares, half - window / 5 - back * window, window));
    }
    double least =
        Math.max(
            LEAST_CROSSTALK_RATIO * LEAST_CROSSTALK_RATIO * before,
            LEAST_CROSSTALK_UV * LEAST_CROSSTALK_UV);
    int windows = 0;
    while (half + (windows + 1) * window <= sum.length
        && power(squares, half + windows * window, window) > least) {
      windows++;
    }
    return windows == 0
        ? Optional.empty()
        : Optional.of(
            new Crosstalk(
                Math.sqrt(power(squares, half, window)),
                0,
                (int) Math.round(windows * WINDOW_SECONDS * 1000),
                false));
  }

  private static double power(double[] squares, int from, int length) {
    return Arrays.stream(squares, from, from + length).sum() / length;
  }
}
