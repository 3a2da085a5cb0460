package org.hearken.acquisition.formats.csv;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads numbers as any locale writes them, and notes which decimal marks it has met. */
final class CsvNumbers {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?\\d{1,3}(?:([,. '’])\\d{3})(?:\\1\\d{3})*(?!\\1)([.,]\\d+)?");
  private static final Pattern MISSING = Pattern.compile("(?i)|[+-]?nan|#?n/?a|null|none|-");
  private static final int EXACT_DIGITS = 15;
  private static final double[] TENS =
      DoubleStream.iterate(1, x -> x * 10).limit(EXACT_DIGITS + 1).toArray();

  private boolean point;
  private boolean comma;

  static boolean missing(String cell) {
    return MISSING.matcher(cell).matches();
  }

  /** With both in one file, 1,234 could be either of two numbers. */
  boolean mixedMarks() {
    return point && comma;
  }

  /** NaN if the cell is no number. */
  double parse(String cell) {
    boolean negative = cell.startsWith("-");
    long value = 0;
    int digits = 0;
    int markAt = -1;
    for (int i = negative ? 1 : 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9' && digits < EXACT_DIGITS) {
        value = value * 10 + (c - '0');
        digits++;
      } else if ((c == '.' || c == ',') && markAt < 0) {
        markAt = i;
      } else {
        return parseUnusual(cell.replace('−', '-'));
      }
    }
    if (digits == 0) {
      return Double.NaN;
    }
    if (markAt < 0) {
      return negative ? -value : value;
    }
    note(cell.charAt(markAt));
    return (negative ? -value : value) / TENS[cell.length() - markAt - 1];
  }

  private double parseUnusual(String cell) {
    String text = cell;
    if (!PLAIN.matcher(text.replace(',', '.')).matches()) {
      Matcher grouped = GROUPED.matcher(text);
      if (!grouped.matches()) {
        return Double.NaN;
      }
      String between = grouped.group(1);
      note(between.equals(".") ? ',' : between.equals(",") ? '.' : ' ');
      text = text.replace(between, "");
    }
    note(text.contains(",") ? ',' : text.contains(".") ? '.' : ' ');
    return Double.parseDouble(text.replace(',', '.'));
  }

  private void note(char mark) {
    point |= mark == '.';
    comma |= mark == ',';
  }
}
