package org.hearken.app.benchmark;

import java.util.Locale;
import java.util.stream.DoubleStream;

/** Prints a benchmark's lines: a figure, and beside it the target that it meets or misses. */
public final class Figures {
  private Figures() {}

  public static void plain(String name, double value, String unit) {
    print(name, value, unit, "");
  }

  public static void atMost(String name, double value, String unit, double target) {
    print(name, value, unit, "at most " + number(target) + verdict(value <= target));
  }

  public static void atLeast(String name, double value, String unit, double target) {
    print(name, value, unit, "at least " + number(target) + verdict(value >= target));
  }

  /** By nearest rank, so it is always one of the values. */
  public static double percentile(DoubleStream values, double percent) {
    double[] sorted = values.sorted().toArray();
    return sorted[Math.max(0, (int) Math.ceil(percent / 100 * sorted.length) - 1)];
  }

  private static String verdict(boolean met) {
    return met ? ": met" : ": MISSED";
  }

  private static void print(String name, double value, String unit, String target) {
    System.out.println(
        String.format(Locale.ROOT, "  %-58s %9s %-8s %s", name, number(value), unit, target)
            .stripTrailing());
  }

  private static String number(double value) {
    int places = value == Math.rint(value) || Math.abs(value) >= 100 ? 0 : value >= 10 ? 1 : 2;
    return String.format(Locale.ROOT, "%." + places + "f", value);
  }
}
