package org.hearken.app.ui.importing;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.Optional;

/** A date and time as an operator types it. */
final class TypedTime {
  private static final DateTimeFormatter SHOWN =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
  private static final DateTimeFormatter READ =
      new DateTimeFormatterBuilder()
          .appendPattern("uuuu-M-d[ H:mm[:ss]]")
          .parseDefaulting(ChronoField.HOUR_OF_DAY, 0)
          .toFormatter(Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);

  private TypedTime() {}

  static Optional<LocalDateTime> time(String typed) {
    try {
      return Optional.of(LocalDateTime.parse(typed.strip(), READ));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  static String of(LocalDateTime time) {
    return SHOWN.format(time);
  }
}
