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
import java.util.regex.Pattern;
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
      Map.ofEntries(
          Map.entry("ø", "o"),
          Map.entry("ł", "l"),
          Map.entry("đ", "d"),
          Map.entry("ð", "d"),
          Map.entry("ħ", "h"),
          Map.entry("ŧ", "t"),
          Map.entry("ß", "ss"),
          Map.entry("æ", "ae"),
          Map.entry("œ", "oe"),
          Map.entry("ς", "σ"),
          Map.entry("þ", "th"));

  /** Accents, apostrophes, invisible joiners and the Arabic stretching stroke. */
  private static final Pattern IGNORED = Pattern.compile("[\\p{Mn}\\p{Cf}'’‘ʼʻ\\x{640}]");

  /** Scripts in which a whole name is written without a space. */
  private static final Pattern UNSPACED =
      Pattern.compile("[\\p{IsHan}\\p{IsHangul}\\p{IsHiragana}\\p{IsKatakana}]");

  private SearchKey() {}

  static String of(Patient patient) {
    // Two spaces, so that "Lee, Zoe" sorts before "Lee Chan, Ann".
    return String.join(
        "  ",
        fold(patient.familyName()),
        fold(patient.givenName()),
        fold(patient.recordNumber()),
        DATE_FORMS.stream().map(patient.birthDate()::format).collect(Collectors.joining(" ")),
        UNSPACED.matcher(patient.familyName()).find()
            ? fold(patient.familyName().strip() + patient.givenName().strip())
            : "");
  }

  /** The words that must all be in a patient's key. */
  static List<String> words(String query) {
    List<DateTimeFormatter> shown =
        List.of(
            DateStyle.DAY_FIRST.format(),
            DateStyle.MONTH_FIRST.format(),
            local(FormatStyle.MEDIUM),
            local(FormatStyle.LONG));
    for (DateTimeFormatter format : shown) {
      Optional<LocalDate> date = dateAsShown(query.strip(), format);
      if (date.isPresent()) {
        return List.of(date.get().toString());
      }
    }
    return Arrays.stream(fold(query).split("[\\s,、]+", -1))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private static DateTimeFormatter local(FormatStyle style) {
    return new DateTimeFormatterBuilder()
        .parseCaseInsensitive()
        .appendLocalized(style, null)
        .toFormatter();
  }

  private static Optional<LocalDate> dateAsShown(String text, DateTimeFormatter format) {
    try {
      return Optional.of(LocalDate.parse(text, format));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  private static String fold(String text) {
    // By way of capitals, which is what makes the dotless i and the dotted one the same.
    String folded =
        IGNORED
            .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
            .replaceAll("")
            .toUpperCase(Locale.ROOT)
            .toLowerCase(Locale.ROOT);
    for (Map.Entry<String, String> letter : PLAIN_LETTERS.entrySet()) {
      folded = folded.replace(letter.getKey(), letter.getValue());
    }
    StringBuilder plain = new StringBuilder();
    folded.strip().codePoints().map(SearchKey::hiragana).forEach(plain::appendCodePoint);
    return plain.toString();
  }

  private static int hiragana(int letter) {
    return letter >= 'ァ' && letter <= 'ヶ' ? letter - 'ァ' + 'ぁ' : letter;
  }
}
