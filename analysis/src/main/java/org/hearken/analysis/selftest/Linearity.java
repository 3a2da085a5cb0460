package org.hearken.analysis.selftest;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** The sizes at which an amplifier returned sines of known sizes. */
public record Linearity(List<Point> points) {
  /** Peaks, going in and coming out. */
  public record Point(double inUv, double outUv) {
    public double gain() {
      return outUv / inUv;
    }
  }

  public Linearity {
    points = List.copyOf(points);
  }

  /** The median of the points' gains, which compression at the top does not move. */
  public double gain() {
    return StatUtils.percentile(points.stream().mapToDouble(Point::gain).toArray(), 50);
  }

  /** The largest share by which a point's gain departs from {@link #gain}. */
  public double worstDeviation() {
    double gain = gain();
    return points.stream().mapToDouble(point -> Math.abs(point.gain() / gain - 1)).max().orElse(0);
  }

  /**
   * A steady sine's peak: the median over single cycles, since a lost packet turns the phase of all
   * that follows it. Empty if fewer than three cycles came whole.
   */
  public static OptionalDouble peak(double[] uv, int cycleSamples) {
    double[] peaks =
        IntStream.range(0, uv.length / cycleSamples)
            .mapToDouble(cycle -> peakOfCycle(uv, cycle * cycleSamples, cycleSamples))
            .filter(Double::isFinite)
            .toArray();
    return peaks.length < 3
        ? OptionalDouble.empty()
        : OptionalDouble.of(StatUtils.percentile(peaks, 50));
  }

  private static double peakOfCycle(double[] uv, int from, int samples) {
    double sine = 0;
    double cosine = 0;
    for (int i = 0; i < samples; i++) {
      double phase = 2 * Math.PI * i / samples;
      sine += uv[from + i] * Math.sin(phase);
      cosine += uv[from + i] * Math.cos(phase);
    }
    return 2 * Math.hypot(sine, cosine) / samples;
  }
}
