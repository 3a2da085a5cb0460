package org.hearken.app.report;

import java.util.Locale;
import org.hearken.stimulus.DbHl;
import org.jspecify.annotations.Nullable;

/** The words for results and settings, so that screen and paper say the same. */
public final class Wording {
  private static final double SMALLEST_SHOWN_P = 0.0001;

  private Wording() {}

  /** A capitalised name, or a short sentence for the grounds of a decision. */
  public static String of(Enum<?> value) {
    return Text.of(value.getDeclaringClass().getSimpleName() + "." + value.name());
  }

  /** "500 Hz" or "2 kHz". */
  public static String frequency(int hz) {
    return hz < 1000 ? Text.of("hz", hz) : Text.of("khz", hz / 1000.0);
  }

  /** "40 dB HL". */
  public static String level(DbHl level) {
    return Text.of("dbHl", level.value());
  }

  /** The value alone: "0.32", "0.004", "< 0.0001", or a dash where there is none. */
  public static String p(@Nullable Double p) {
    if (p != null && p < SMALLEST_SHOWN_P) {
      return "< " + number(SMALLEST_SHOWN_P, 4);
    }
    return number(p, p == null || p >= 0.1 ? 2 : p >= 0.01 ? 3 : 4);
  }

  static String number(@Nullable Double value, int decimals) {
    return value == null || !Double.isFinite(value)
        ? Text.of("none")
        : String.format(Locale.getDefault(Locale.Category.FORMAT), "%." + decimals + "f", value);
  }
}
