package org.hearken.patients;

import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import org.hearken.stimulus.text.Messages;

/** Completed years, then the further months and days; and the same age in days alone. */
public record Age(int years, int months, int days, long totalDays) {
  /** The age on a day, which is zero before the birth. */
  public static Age of(LocalDate birth, LocalDate on) {
    LocalDate day = on.isBefore(birth) ? birth : on;
    Period period = Period.between(birth, day);
    return new Age(
        period.getYears(),
        period.getMonths(),
        period.getDays(),
        ChronoUnit.DAYS.between(birth, day));
  }

  /** As a clinic says it: days, weeks until three months, months until two years, then years. */
  public String text() {
    if (years >= 2) {
      return Messages.of("age.years", years);
    }
    int allMonths = 12 * years + months;
    if (allMonths >= 3) {
      return Messages.of("age.months", allMonths);
    }
    return totalDays >= 7
        ? Messages.of("age.weeks", totalDays / 7)
        : Messages.of("age.days", totalDays);
  }
}
