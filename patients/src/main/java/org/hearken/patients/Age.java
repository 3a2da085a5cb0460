package org.hearken.patients;

import java.time.LocalDate;
import java.time.Period;

/** Completed years, then the further months and days. */
public record Age(int years, int months, int days) {
  /** The age on a day, which is zero before the birth. */
  public static Age of(LocalDate birth, LocalDate on) {
    Period period = on.isBefore(birth) ? Period.ZERO : Period.between(birth, on);
    return new Age(period.getYears(), period.getMonths(), period.getDays());
  }

  /** As a clinic says it: days, then weeks, months until the second birthday, then years. */
  public String text() {
    if (years >= 2) {
      return Text.of("age.years", years);
    }
    int allMonths = 12 * years + months;
    if (allMonths >= 1) {
      return Text.of("age.months", allMonths);
    }
    return days >= 7 ? Text.of("age.weeks", days / 7) : Text.of("age.days", days);
  }
}
