package org.hearken.acquisition.simulation;

import java.math.BigDecimal;

/** Refuses a simulation setting in words that name it, its value and what is allowed. */
public final class Range {
  private Range() {}

  /** Returns the value if it lies from {@code min} to {@code max}; NaN never does. */
  public static double require(String what, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw new IllegalArgumentException(
          what + " must be from " + plain(min) + " to " + plain(max) + ", not " + plain(value));
    }
    return value;
  }

  private static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
