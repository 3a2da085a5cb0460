package org.hearken.app.selftest;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** One axis of a {@link Graph}. */
public record GraphAxis(
    String title, double from, double to, boolean logarithmic, List<Double> ticks) {
  /** Round ends that hold all these values. */
  public static GraphAxis linear(String title, DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    double step = roundStep(Math.max(1e-3, range.getMax() - range.getMin()), 7);
    long first = (long) Math.floor(range.getMin() / step);
    long last = Math.max(first + 1, (long) Math.ceil(range.getMax() / step));
    return new GraphAxis(
        title,
        first * step,
        last * step,
        false,
        LongStream.rangeClosed(first, last).mapToObj(n -> n * step).toList());
  }

  /** The shortest of 1, 2, 5, 10 and so on that covers the span in so many steps. */
  public static double roundStep(double span, int steps) {
    double decade = Math.pow(10, Math.floor(Math.log10(span / steps)));
    return DoubleStream.of(1, 2, 5)
        .map(n -> n * decade)
        .filter(n -> span / n <= steps)
        .findFirst()
        .orElse(10 * decade);
  }

  /** With a tick at each power of ten. */
  public static GraphAxis logarithmic(String title, double from, double to) {
    return new GraphAxis(
        title,
        from,
        to,
        true,
        IntStream.rangeClosed(
                (int) Math.ceil(Math.log10(from) - 1e-9), (int) Math.floor(Math.log10(to) + 1e-9))
            .mapToObj(n -> Math.pow(10, n))
            .toList());
  }

  /** Where a value lies, from 0 to 1. One beyond an end is put at that end. */
  public double share(double value) {
    double within = Math.max(from, Math.min(to, value));
    return logarithmic
        ? Math.log(within / from) / Math.log(to / from)
        : (within - from) / (to - from);
  }

  public static String label(double tick) {
    return BigDecimal.valueOf(tick).round(new MathContext(6)).stripTrailingZeros().toPlainString();
  }
}
