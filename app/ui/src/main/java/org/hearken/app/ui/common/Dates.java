package org.hearken.app.ui.common;

import java.time.Instant;
import java.time.LocalDate;
import org.hearken.patients.DateStyle;
import org.jetbrains.annotations.ApiStatus;

/** Dates on screen, which are written as the open clinic's reports write them. */
@ApiStatus.Internal
public final class Dates {
  private static volatile DateStyle order = DateStyle.NOT_CHOSEN;

  private Dates() {}

  /** For every date that is drawn from now on. */
  public static void follow(DateStyle clinics) {
    order = clinics;
  }

  public static DateStyle order() {
    return order;
  }

  public static String date(LocalDate date) {
    return order.date(date);
  }

  public static String dateAndTime(Instant instant) {
    return order.dateAndTime(instant);
  }
}
