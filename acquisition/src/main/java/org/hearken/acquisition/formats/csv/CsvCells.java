package org.hearken.acquisition.formats.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Splits a line of a table. */
final class CsvCells {
  /** In order of preference. */
  static final String SEPARATORS = "\t;,| ";

  /** No number, heading or marker is so long, and a message may quote a cell. */
  private static final int LONGEST = 200;

  private static final Pattern SPACES = Pattern.compile(",?\\s+");

  private CsvCells() {}

  /**
   * The cells, unquoted and trimmed. A space as separator stands for any run of spaces, and a comma
   * before it.
   */
  static List<String> split(String text, char separator) {
    String line = separator == ' ' ? SPACES.matcher(text.strip()).replaceAll(" ") : text;
    List<String> cells = new ArrayList<>();
    int from = 0;
    boolean quoted = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '"') {
        quoted = !quoted;
      } else if (c == separator && !quoted) {
        cells.add(clean(line.substring(from, i)));
        from = i + 1;
      }
    }
    cells.add(clean(line.substring(from)));
    return cells;
  }

  /** Whether these could be a row of samples, which may have words beside them. */
  static boolean numbers(List<String> cells) {
    long count = cells.stream().filter(CsvCells::value).count();
    return count > 0 && 3 * count >= cells.stream().filter(c -> !CsvNumbers.missing(c)).count();
  }

  /** Whether this is a number or a time. */
  static boolean value(String cell) {
    return !Double.isNaN(new CsvNumbers().parse(cell))
        || (cell.indexOf(':') > 0 && CsvClock.TIME_OF_DAY.matcher(cell).matches());
  }

  static boolean blank(List<String> cells) {
    for (String cell : cells) {
      if (!cell.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private static String clean(String raw) {
    String cell = raw.replace((char) 0xA0, ' ').replace((char) 0x202F, ' ').strip();
    if (cell.length() > LONGEST) {
      return cell.substring(0, LONGEST) + "…";
    }
    return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"").strip()
        : cell;
  }
}
