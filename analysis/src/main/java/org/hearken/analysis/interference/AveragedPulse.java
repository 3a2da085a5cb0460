package org.hearken.analysis.interference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One period of a pulse train, averaged, with its peak at 0 ms and its median at 0 µV. */
public record AveragedPulse(List<Point> points) {
  private static final int STEPS = 30;

  /**
   * The spectrum gives the rate to within this, which over many seconds would still blur a spike.
   */
  private static final double DOUBT_HZ = 0.03;

  /** A place in the period. */
  public record Point(double ms, double uv) {}

  public double heightUv() {
    return points.stream().mapToDouble(point -> Math.abs(point.uv())).max().orElse(0);
  }

  static AveragedPulse of(double[] uv, double rateHz, double aboutHz) {
    int places = (int) Math.max(16, Math.min(512, Math.ceil(2 * rateHz / aboutHz)));
    double[] slopes = new double[uv.length];
    Arrays.setAll(slopes, i -> i == 0 ? 0 : uv[i] - uv[i - 1]);
    double nearHz = sharpestHz(slopes, rateHz, places, aboutHz, DOUBT_HZ);
    double hz = sharpestHz(slopes, rateHz, places, nearHz, 2 * DOUBT_HZ / STEPS);
    return centred(fold(uv, hz / rateHz, places), 1000 / hz);
  }

  private static double sharpestHz(
      double[] slopes, double rateHz, int places, double aboutHz, double reachHz) {
    double bestHz = aboutHz;
    double sharpest = 0;
    for (int step = -STEPS; step <= STEPS; step++) {
      double hz = aboutHz + reachHz * step / STEPS;
      double sharpness =
          Arrays.stream(fold(slopes, hz / rateHz, places))
              .filter(Double::isFinite)
              .map(v -> v * v)
              .average()
              .orElse(0);
      if (sharpness > sharpest) {
        sharpest = sharpness;
        bestHz = hz;
      }
    }
    return bestHz;
  }

  /** NaN at a place that no sample falls on, as when the period is a whole number of samples. */
  private static double[] fold(double[] uv, double cyclesPerSample, int places) {
    double[] sums = new double[places];
    int[] counts = new int[places];
    for (int i = 0; i < uv.length; i++) {
      int place = (int) ((long) (i * cyclesPerSample * places + 0.5) % places);
      sums[place] += uv[i];
      counts[place]++;
    }
    Arrays.setAll(sums, place -> sums[place] / counts[place]);
    return sums;
  }

  private static AveragedPulse centred(double[] period, double periodMs) {
    double[] sorted = Arrays.stream(period).filter(Double::isFinite).sorted().toArray();
    double median = sorted[sorted.length / 2];
    int peak = 0;
    for (int i = 0; i < period.length; i++) {
      peak = Math.abs(period[i] - median) > Math.abs(period[peak] - median) ? i : peak;
    }
    List<Point> points = new ArrayList<>();
    for (int i = -period.length / 2; i <= period.length / 2; i++) {
      double uv = period[Math.floorMod(peak + i, period.length)];
      if (Double.isFinite(uv)) {
        points.add(new Point(periodMs * i / period.length, uv - median));
      }
    }
    return new AveragedPulse(List.copyOf(points));
  }
}
