package org.hearken.acquisition.formats.csv;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A sampling rate in the lines above a table, such as "Sample Rate = 250 Hz". */
final class StatedRate {
  /** 1,000 could be one or a thousand, so three decimals other than zeros are not taken. */
  private static final Pattern LINE =
      Pattern.compile(
          "(?i)\\b(?:sampl(?:e|ing)[ _]?(?:rate|freq(?:uency)?)|fs|srate|sfreq)(?: ?[(\\[]Hz[)\\]])?"
              + "[\\s:=,;\"]{1,8}(\\d{1,8}(?:[.,](?:\\d\\d?|\\d{4,12}))?) ?(k?)(?:Hz\\b|[\\s,;\"]*$)");

  private static final double SLOWEST_HZ = 10;

  private StatedRate() {}

  static Optional<Double> in(List<String> lines) {
    return lines.stream()
        .map(LINE::matcher)
        .filter(Matcher::find)
        .map(m -> new CsvNumbers().parse(m.group(1)) * (m.group(2).isEmpty() ? 1 : 1000))
        .filter(hz -> hz >= SLOWEST_HZ)
        .findFirst();
  }
}
