package org.hearken.app.ui.importing;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.Optional;

/** Numbers and times as an operator types them. */
final class Typed {
  private static final DateTimeFormatter SHOWN =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
  private static final DateTimeFormatter READ =
      new DateTimeFormatterBuilder()
          .appendPattern("uuuu-M-d[ H:mm[:ss]]")
          .parseDefaulting(ChronoField.HOUR_OF_DAY, 0)
          .toFormatter(Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);

  private Typed() {}

  /** A comma marks decimals, unless three digits after it could be thousands. */
  static Optional<Double> number(String typed, double least, double most) {
    return Optional.of(typed.strip().replace('−', '-'))
        .filter(text -> text.matches("-?\\d{1,8}(\\.\\d{1,6}|,\\d\\d?)?"))
        .map(text -> Double.valueOf(text.replace(',', '.')))
        .filter(value -> value >= least && value <= most);
  }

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
