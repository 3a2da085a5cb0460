package org.hearken.app.report;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import org.hearken.stimulus.DbHl;
import org.jspecify.annotations.Nullable;

/** Numbers and dates as text, in one locale. */
record Figures(Locale locale) {
  static final Figures PRINT = new Figures(Locale.ENGLISH);

  private static final double SMALLEST_SHOWN_P = 0.0001;

  String frequency(int hz) {
    return hz < 1000 ? Text.in(locale, "hz", hz) : Text.in(locale, "khz", hz / 1000.0);
  }

  String level(DbHl level) {
    return Text.in(locale, "dbHl", level.value());
  }

  String decibels(double value) {
    return number(value, value == Math.rint(value) ? 0 : 1);
  }

  String p(@Nullable Double p) {
    if (p != null && p < SMALLEST_SHOWN_P) {
      return "< " + number(SMALLEST_SHOWN_P, 4);
    }
    // Rounding must not make a p just under 0.05 look as if it had missed.
    return number(p, p == null || p >= 0.1 ? 2 : 4);
  }

  String number(@Nullable Double value, int decimals) {
    return value == null || !Double.isFinite(value)
        ? Text.of("none")
        : String.format(locale, "%." + decimals + "f", value);
  }

  /** The key names a pattern in the bundle. */
  String when(String key, TemporalAccessor time) {
    return DateTimeFormatter.ofPattern(Text.of(key), locale)
        .withZone(ZoneId.systemDefault())
        .format(time);
  }
}
