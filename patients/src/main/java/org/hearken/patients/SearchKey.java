package org.hearken.patients;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.FormatStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Patients and queries reduced to what a hurried operator would type. */
final class SearchKey {
  private static final List<DateTimeFormatter> DATE_FORMS =
      Stream.of(
              "uuuu-MM-dd",
              "dd/MM/uuuu",
              "d/M/uuuu",
              "MM/dd/uuuu",
              "M/d/uuuu",
              "dd.MM.uuuu",
              "d.M.uuuu",
              "dd-MM-uuuu")
          .map(pattern -> DateTimeFormatter.ofPattern(pattern, Locale.ROOT))
          .toList();

  /** Letters that Unicode does not split into a base and an accent. */
  private static final Map<String, String> PLAIN_LETTERS =
      Map.of(
          "ø", "o", "ł", "l", "đ", "d", "ð", "d", "ı", "i", "ß", "ss", "æ", "ae", "œ", "oe", "ς",
          "σ", "þ", "th");

  private SearchKey() {}

  static String of(Patient patient) {
    // Two spaces, so that "Lee, Zoe" sorts before "Lee Chan, Ann".
    return String.join(
        "  ",
        fold(patient.familyName()),
        fold(patient.givenName()),
        fold(patient.recordNumber()),
        DATE_FORMS.stream().map(patient.birthDate()::format).collect(Collectors.joining(" ")));
  }

  /** The words that must all be in a patient's key. */
  static List<String> words(String query) {
    for (FormatStyle style : List.of(FormatStyle.MEDIUM, FormatStyle.LONG)) {
      Optional<LocalDate> date = dateAsShown(query.strip(), style);
      if (date.isPresent()) {
        return List.of(date.get().toString());
      }
    }
    return Arrays.stream(fold(query).split("[\\s,]+")).filter(word -> !word.isEmpty()).toList();
  }

  private static Optional<LocalDate> dateAsShown(String text, FormatStyle style) {
    DateTimeFormatter format =
        new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendLocalized(style, null)
            .toFormatter();
    try {
      return Optional.of(LocalDate.parse(text, format));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  private static String fold(String text) {
    String folded =
        Normalizer.normalize(text, Normalizer.Form.NFKD)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[\\p{Mn}'’]", "");
    for (Map.Entry<String, String> letter : PLAIN_LETTERS.entrySet()) {
      folded = folded.replace(letter.getKey(), letter.getValue());
    }
    return folded.strip();
  }
}
