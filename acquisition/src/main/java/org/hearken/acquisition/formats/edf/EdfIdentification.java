package org.hearken.acquisition.formats.edf;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hearken.acquisition.files.Identity;
import org.hearken.acquisition.formats.parsing.LooseText;

/** The patient and the start time in an EDF or BDF header, from its first 256 characters. */
final class EdfIdentification {
  private static final String DATE = "(\\d\\d?)-(\\p{Alpha}{3})-(\\d{4})";
  private static final Pattern PATIENT =
      Pattern.compile("(?i)(\\S+) +[MFX] +(?:X|" + DATE + ")(?: +(.*))?");
  private static final Pattern START_DATE = Pattern.compile("(?i)Startdate (?:X|" + DATE + ") .*");
  private static final Pattern THREE_NUMBERS =
      Pattern.compile(" *(\\d\\d?)\\D+(\\d\\d?)\\D+(\\d\\d?|yy) *");
  private static final List<String> MONTHS =
      List.of("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC");

  private EdfIdentification() {}

  static Identity patient(String main) {
    String field = LooseText.decode(main.substring(8, 88)).trim();
    Matcher parts = PATIENT.matcher(field);
    if (!parts.matches()) {
      return new Identity(known(field), "", Optional.empty());
    }
    // Further subfields may follow the name, but so may the rest of a name written with spaces.
    String name = Objects.requireNonNullElse(parts.group(5), "").replaceAll(" +\\S+=.*", "");
    return new Identity(
        name.matches("(?i)X .*") ? "" : known(name), known(parts.group(1)), date(parts, 2));
  }

  private static String known(String subfield) {
    return subfield.matches("[Xx ,_]*") ? "" : subfield.replace('_', ' ').strip();
  }

  /** To the second. Empty if it is withheld or unreadable. */
  static Optional<LocalDateTime> start(String main, Consumer<String> warnings) {
    String fields = main.substring(168, 184);
    Optional<LocalDateTime> start = start(main);
    if (start.isEmpty() && !fields.matches("(01.01.85|00.00.00).*")) {
      warnings.accept("The header's start date or time is unreadable.");
    } else if (!fields.matches("(\\d\\d\\.\\d\\d\\.(\\d\\d|yy)){2}")) {
      warnings.accept("The header's start date or time is not written with dots, as it should be.");
    }
    return start;
  }

  private static Optional<LocalDateTime> start(String main) {
    Matcher full = START_DATE.matcher(main.substring(88, 168));
    Matcher time = THREE_NUMBERS.matcher(main.substring(176, 184));
    if (!time.matches()
        || (full.matches() && full.group(1) == null && main.startsWith("01.01.85", 168))) {
      return Optional.empty();
    }
    try {
      LocalTime at = LocalTime.of(number(time, 1), number(time, 2), number(time, 3));
      Optional<LocalDate> day = full.matches() ? date(full, 1) : Optional.empty();
      return day.or(() -> shortDate(main.substring(168, 176))).map(at::atDate);
    } catch (DateTimeException | NumberFormatException e) {
      return Optional.empty();
    }
  }

  private static Optional<LocalDate> shortDate(String field) {
    Matcher date = THREE_NUMBERS.matcher(field);
    if (!date.matches()) {
      return Optional.empty();
    }
    int year = number(date, 3);
    return Optional.of(
        LocalDate.of(year + (year < 85 ? 2000 : 1900), number(date, 2), number(date, 1)));
  }

  private static Optional<LocalDate> date(Matcher parts, int first) {
    if (parts.group(first) == null) {
      return Optional.empty();
    }
    int month = MONTHS.indexOf(parts.group(first + 1).toUpperCase(Locale.ROOT)) + 1;
    try {
      return Optional.of(LocalDate.of(number(parts, first + 2), month, number(parts, first)));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static int number(Matcher parts, int group) {
    return Integer.parseInt(parts.group(group));
  }
}
