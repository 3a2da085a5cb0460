package org.hearken.acquisition.files;

import java.util.ArrayList;
import java.util.List;

/** Splits a line of a table. */
final class CsvCells {
  private CsvCells() {}

  /** The cells, unquoted and trimmed. A space as separator stands for any run of spaces. */
  static List<String> split(String text, char separator) {
    String line = separator == ' ' ? text.strip().replaceAll("\\s+", " ") : text;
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
    return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"").strip()
        : cell;
  }
}
