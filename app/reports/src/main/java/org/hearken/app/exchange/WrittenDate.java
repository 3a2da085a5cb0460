package org.hearken.app.exchange;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date of birth as a list spells it, read both ways. Most spellings give the same date for both.
 *
 * @param doubt the key of a remark, where the spelling leaves something to be assumed
 */
record WrittenDate(
    @Nullable LocalDate dayFirst, @Nullable LocalDate monthFirst, @Nullable String doubt) {
  private static final WrittenDate NONE = new WrittenDate(null, null, null);
  private static final LocalDate SPREADSHEET_DAY_ZERO = LocalDate.of(1899, 12, 30);
  private static final Pattern PART = Pattern.compile("[0-9]+|[a-z]+");
  private static final Map<String, Integer> MONTHS = monthNames();

  static WrittenDate of(String written, LocalDate today) {
    String text =
        Normalizer.normalize(written, Normalizer.Form.NFKD)
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\p{M}", "")
            .replaceAll("[t ]\\d{1,2}:\\d\\d.*", "")
            .replaceAll(
                "(?<=\\d)(st|nd|rd|th|er)\\b|\\b(de|of|(mon|tues|wednes|thurs|fri|satur|sun)day)\\b",
                " ");
    List<String> parts = PART.matcher(text).results().map(MatchResult::group).toList();
    if (text.matches("\\d{5}([.,]0+)?")) {
      return certain(SPREADSHEET_DAY_ZERO.plusDays(Integer.parseInt(parts.get(0))), "date.serial");
    }
    if (text.matches("\\d{8}")) {
      // No month is 19 or 20, so these two forms cannot be taken for each other.
      parts =
          text.matches("\\d{4}(19|20)\\d\\d")
              ? List.of(text.substring(0, 2), text.substring(2, 4), text.substring(4))
              : List.of(text.substring(0, 4), text.substring(4, 6), text.substring(6));
    }
    return parts.size() == 3 ? of(parts.get(0), parts.get(1), parts.get(2), today) : NONE;
  }

  private static WrittenDate of(String first, String second, String third, LocalDate today) {
    if (first.matches("\\d{4}")) {
      return certain(date(first, second, third, today), null);
    }
    String doubt = third.length() == 2 ? "date.century" : null;
    LocalDate dayFirst = date(third, second, first, today);
    LocalDate monthFirst = date(third, first, second, today);
    if (MONTHS.containsKey(first) || MONTHS.containsKey(second)) {
      return certain(dayFirst == null ? monthFirst : dayFirst, doubt);
    }
    return new WrittenDate(dayFirst, monthFirst, doubt);
  }

  @Nullable LocalDate in(DateOrder order) {
    return order == DateOrder.DAY_FIRST ? dayFirst : monthFirst;
  }

  boolean canOnlyBe(DateOrder order) {
    return in(order) != null && (dayFirst == null || monthFirst == null);
  }

  boolean ambiguous() {
    return dayFirst != null && monthFirst != null && !dayFirst.equals(monthFirst);
  }

  private static WrittenDate certain(@Nullable LocalDate date, @Nullable String doubt) {
    return new WrittenDate(date, date, doubt);
  }

  private static @Nullable LocalDate date(String year, String month, String day, LocalDate today) {
    int monthNumber =
        month.matches("\\d\\d?") ? Integer.parseInt(month) : MONTHS.getOrDefault(month, 0);
    if (!year.matches("\\d\\d|\\d{4}") || !day.matches("\\d\\d?")) {
      return null;
    }
    int century = year.length() == 2 ? today.getYear() / 100 * 100 : 0;
    try {
      LocalDate date =
          LocalDate.of(century + Integer.parseInt(year), monthNumber, Integer.parseInt(day));
      return century > 0 && date.isAfter(today) ? date.minusYears(100) : date;
    } catch (DateTimeException e) {
      return null;
    }
  }

  private static Map<String, Integer> monthNames() {
    Map<String, Integer> names = new HashMap<>(Map.of("mrz", 3));
    for (String language : List.of("en", "de", "fr", "es", "it", "nl", "pt")) {
      for (Month month : Month.values()) {
        for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
          String name = month.getDisplayName(style, Locale.forLanguageTag(language));
          names.put(ListColumn.key(name), month.getValue());
        }
      }
    }
    return Map.copyOf(names);
  }
}
