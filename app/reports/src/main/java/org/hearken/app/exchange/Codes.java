package org.hearken.app.exchange;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Values as both exports spell them, in any locale. */
final class Codes {
  private static final MathContext DIGITS = new MathContext(6);

  private Codes() {}

  static String of(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  static BigDecimal number(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
    return rounded.scale() < 0 ? rounded.setScale(0) : rounded;
  }
}
