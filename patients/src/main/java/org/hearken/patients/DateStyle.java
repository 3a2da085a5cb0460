package org.hearken.patients;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.Locale;

/** How a clinic writes dates. The month is always named, so none can be read two ways. */
public enum DateStyle {
  /** Written day first. Typed digits are read as each computer's own settings have them. */
  NOT_CHOSEN("d MMM uuuu"),
  DAY_FIRST("d MMM uuuu"),
  MONTH_FIRST("MMM d, uuuu");

  private final String pattern;

  DateStyle(String pattern) {
    this.pattern = pattern;
  }

  public String date(LocalDate date) {
    return format().format(date);
  }

  /** In this computer's time zone. */
  public String dateAndTime(Instant instant) {
    return DateTimeFormatter.ofPattern(pattern + ", HH:mm", Locale.ENGLISH)
        .format(instant.atZone(ZoneId.systemDefault()));
  }

  DateTimeFormatter format() {
    return new DateTimeFormatterBuilder()
        .parseCaseInsensitive()
        .appendPattern(pattern)
        .toFormatter(Locale.ENGLISH)
        .withResolverStyle(ResolverStyle.STRICT);
  }
}
