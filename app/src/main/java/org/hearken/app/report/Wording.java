package org.hearken.app.report;

import java.util.Locale;
import org.hearken.stimulus.DbHl;
import org.jspecify.annotations.Nullable;

/** The words for results and settings, so that screen and paper say the same. */
public final class Wording {
  private Wording() {}

  /** A capitalised name, or a short sentence for the grounds of a decision. */
  public static String of(Enum<?> value) {
    return Text.of(value.getDeclaringClass().getSimpleName() + "." + value.name());
  }

  /** "500 Hz" or "2 kHz". */
  public static String frequency(int hz) {
    return onScreen().frequency(hz);
  }

  /** "40 dB HL". */
  public static String level(DbHl level) {
    return onScreen().level(level);
  }

  /** The value alone, such as "0.32" or "0.0041", or a dash where there is none. */
  public static String p(@Nullable Double p) {
    return onScreen().p(p);
  }

  static String midSentence(Enum<?> value) {
    return of(value).toLowerCase(Locale.ROOT);
  }

  private static Figures onScreen() {
    return new Figures(Locale.getDefault(Locale.Category.FORMAT));
  }
}
