package org.hearken.app.selftest;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.hearken.stimulus.text.Messages;

/** What is measured, with its limits. They are Hearken's own, from what its analysis needs. */
public enum Quantity {
  NOISE_UV(Quantity.NO_LEAST, 1, 2),
  HUM_UV(Quantity.NO_LEAST, 1, 2),
  LOW_CUT_HZ(Quantity.NO_LEAST, 1, 2),
  HIGH_CUT_HZ(30, Quantity.NO_MOST, 0),
  MISFIT_PERCENT(Quantity.NO_LEAST, 5, 1),
  GAIN(0.9, 1.1, 3),
  NONLINEARITY_PERCENT(Quantity.NO_LEAST, 2, 2),
  DELAY_MS(-5, 5, 1),
  JITTER_MS(Quantity.NO_LEAST, 2, 1),
  AMPLITUDE_UV(1, Quantity.NO_MOST, 1),
  LIKENESS(0.95, Quantity.NO_MOST, 3),
  USABLE_PERCENT(80, Quantity.NO_MOST, 0);

  private static final double NO_LEAST = Double.NEGATIVE_INFINITY;
  private static final double NO_MOST = Double.POSITIVE_INFINITY;

  /** A step of under two seconds, sampled at 16 kHz, resolves no corner beyond these. */
  private static final double LOWEST_CORNER_HZ = 0.01;

  private static final double HIGHEST_CORNER_HZ = 2000;

  final double least;
  final double most;
  private final int decimals;

  Quantity(double least, double most, int decimals) {
    this.least = least;
    this.most = most;
    this.decimals = decimals;
  }

  public String title() {
    return Messages.of(name() + ".title");
  }

  public String limit() {
    if (least == NO_LEAST) {
      return withUnit(Messages.of("atMost", Quantity.plain(most)));
    }
    return withUnit(
        most == NO_MOST
            ? Messages.of("atLeast", Quantity.plain(least))
            : Messages.of("between", Quantity.plain(least), Quantity.plain(most)));
  }

  String text(double value) {
    if (this == LOW_CUT_HZ && value < LOWEST_CORNER_HZ) {
      return withUnit(Messages.of("below", Quantity.plain(LOWEST_CORNER_HZ)));
    }
    if (this == HIGH_CUT_HZ && value > HIGHEST_CORNER_HZ) {
      return withUnit(Messages.of("above", Quantity.plain(HIGHEST_CORNER_HZ)));
    }
    return withUnit(
        BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString());
  }

  private String withUnit(String number) {
    return Messages.of(name() + ".value", number);
  }

  static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
