package org.hearken.app.exchange;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The readings of a file that is not Unicode, judged by whether they spell possible words. */
final class CodePages {
  private static final List<Charset> USUAL =
      Stream.of(
              "windows-1252",
              "windows-1250",
              "windows-1251",
              "windows-1253",
              "windows-1254",
              "windows-1255",
              "windows-1256",
              "windows-1257",
              "windows-1258",
              "x-windows-874",
              "GB18030",
              "Big5",
              "windows-31j",
              "x-windows-949",
              "x-MacRoman",
              "IBM850",
              "ISO-8859-2",
              "KOI8-R")
          .filter(Charset::isSupported)
          .map(Charset::forName)
          .toList();
  private static final Pattern WORD =
      Pattern.compile("[A-Za-z[^\\p{ASCII}]&&[^\\u00A0‘’“”–—…°µ€£]]+");
  private static final int SAMPLE_WORDS = 4;

  private final Map<String, Charset> readings = new LinkedHashMap<>();

  CodePages(byte[] file) {
    USUAL.forEach(
        charset -> decode(file, charset).ifPresent(text -> readings.putIfAbsent(text, charset)));
  }

  /** Empty if any byte has no meaning in that encoding. */
  static Optional<String> decode(byte[] file, Charset charset) {
    try {
      return Optional.of(
          Normalizer.normalize(
              charset.newDecoder().decode(ByteBuffer.wrap(file)), Normalizer.Form.NFC));
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /** The encodings that give possible words, one for each different reading. */
  List<Charset> plausible() {
    return readings.entrySet().stream()
        .filter(reading -> foreignWords(reading.getKey()).allMatch(CodePages::possible))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Every reading, the plausible ones first. */
  List<Reading.Spelling> spellings() {
    List<Charset> plausible = plausible();
    return readings.entrySet().stream()
        .map(reading -> new Reading.Spelling(reading.getValue(), sample(reading.getKey())))
        .sorted(Comparator.comparing(spelling -> !plausible.contains(spelling.charset())))
        .toList();
  }

  private static String sample(String text) {
    return foreignWords(text).distinct().limit(SAMPLE_WORDS).collect(Collectors.joining(", "));
  }

  private static Stream<String> foreignWords(String text) {
    return WORD.matcher(text)
        .results()
        .map(MatchResult::group)
        .filter(word -> word.chars().anyMatch(c -> c >= 0x80));
  }

  /** A wrong code page puts symbols, capitals or another script in the middle of a word. */
  private static boolean possible(String word) {
    if (!word.matches("[\\p{L}\\p{M}，。、]+")) {
      return false;
    }
    boolean latin = word.matches(".*\\p{IsLatin}.*");
    if (latin && (!word.matches("\\p{IsLatin}+") || word.matches("[^\\p{ASCII}]{4,}"))) {
      return false;
    }
    return word.matches("(Ma?c|D[aei]|L[ae])?\\p{Lu}?\\P{Lu}*|\\p{Lu}+");
  }
}
