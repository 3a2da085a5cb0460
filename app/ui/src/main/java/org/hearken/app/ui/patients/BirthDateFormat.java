package org.hearken.app.ui.patients;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hearken.app.ui.common.Dates;
import org.hearken.patients.DateStyle;

/**
 * Reads a typed date, and guesses nothing: the year has four digits, an impossible day is not moved
 * to a possible one, and day and month are never swapped to make a date fit.
 */
final class BirthDateFormat {
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-./ ]+(\\d{1,2})[-./ ]+(\\d{1,2})\\.?");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})[-./ ]+(\\d{1,2})[-./ ]+(\\d{4})");
  private static final List<String> NAMED_MONTH =
      List.of("d MMM uuuu", "d MMMM uuuu", "MMM d uuuu", "MMMM d uuuu");

  /** The order in which a locale writes the parts of a date. */
  enum Order {
    DAY_FIRST("dd/MM/uuuu"),
    MONTH_FIRST("MM/dd/uuuu"),
    YEAR_FIRST("uuuu-MM-dd");

    private final String pattern;

    Order(String pattern) {
      this.pattern = pattern;
    }
  }

  private final Locale locale;
  private final Order order;
  private final DateStyle clinics;

  BirthDateFormat(Locale locale) {
    this(locale, Dates.order());
  }

  /** The locale gives the order of typed digits only where the clinic has chosen none. */
  BirthDateFormat(Locale locale, DateStyle clinics) {
    this.clinics = clinics;
    this.locale = locale;
    String pattern =
        DateTimeFormatterBuilder.getLocalizedDateTimePattern(
            FormatStyle.SHORT, null, IsoChronology.INSTANCE, locale);
    if (clinics != DateStyle.NOT_CHOSEN) {
      order = clinics == DateStyle.DAY_FIRST ? Order.DAY_FIRST : Order.MONTH_FIRST;
    } else if (pattern.indexOf('y') < pattern.indexOf('d')) {
      order = Order.YEAR_FIRST;
    } else {
      order = pattern.indexOf('d') < pattern.indexOf('M') ? Order.DAY_FIRST : Order.MONTH_FIRST;
    }
  }

  Order order() {
    return order;
  }

  String format(LocalDate date) {
    return DateTimeFormatter.ofPattern(order.pattern, Locale.ROOT).format(date);
  }

  /** With the month's name, so that the operator sees how the digits were taken. */
  String inWords(LocalDate date) {
    String pattern = clinics == DateStyle.MONTH_FIRST ? "MMMM d, uuuu" : "d MMMM uuuu";
    return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(date);
  }

  Optional<LocalDate> parse(String typed) {
    String text = typed.strip();
    Matcher first = YEAR_FIRST.matcher(text);
    if (first.matches()) {
      return date(first.group(1), first.group(2), first.group(3));
    }
    Matcher last = YEAR_LAST.matcher(text);
    if (last.matches()) {
      return switch (order) {
        case DAY_FIRST -> date(last.group(3), last.group(2), last.group(1));
        case MONTH_FIRST -> date(last.group(3), last.group(1), last.group(2));
        case YEAR_FIRST -> Optional.empty();
      };
    }
    String spaced = text.replaceAll("[-/,\\s]+", " ");
    return Stream.of(locale, Locale.ENGLISH)
        .flatMap(
            language ->
                NAMED_MONTH.stream().flatMap(pattern -> named(spaced, pattern, language).stream()))
        .findFirst();
  }

  private static Optional<LocalDate> named(String text, String pattern, Locale language) {
    DateTimeFormatter format =
        new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern(pattern)
            .toFormatter(language)
            .withResolverStyle(ResolverStyle.STRICT);
    try {
      return Optional.of(LocalDate.parse(text, format));
    } catch (DateTimeException notThisPattern) {
      return Optional.empty();
    }
  }

  private static Optional<LocalDate> date(String year, String month, String day) {
    try {
      return Optional.of(
          LocalDate.of(Integer.parseInt(year), Integer.parseInt(month), Integer.parseInt(day)));
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
  }
}
