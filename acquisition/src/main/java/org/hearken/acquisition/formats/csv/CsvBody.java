package org.hearken.acquisition.formats.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hearken.acquisition.files.BadRecordingException;

/** The first rows of numbers in a text file, found without the help of headings. */
record CsvBody(char separator, int firstIndex, List<List<String>> rows) {
  private static final Pattern FRAGMENT = Pattern.compile("[-\\d].*[ ;\t|,]-?\\d.*");

  /** The separator is the one that leaves the most cells as numbers. */
  static CsvBody in(List<String> lines) throws BadRecordingException {
    CsvBody best = new CsvBody(',', 0, List.of());
    for (char separator : CsvCells.SEPARATORS.toCharArray()) {
      CsvBody body = longestRun(lines, separator);
      if (body.numbers() > best.numbers()) {
        best = body;
      }
    }
    if (best.rows.size() < 2) {
      throw new BadRecordingException(
          "not an EDF, BDF, BrainVision or WAV recording, nor a table with rows of numbers");
    }
    return best.decimalCommas(lines) ? longestRun(lines, ';') : best;
  }

  private static CsvBody longestRun(List<String> lines, char separator) {
    CsvBody longest = new CsvBody(separator, 0, List.of());
    CsvBody run = longest;
    boolean running = false;
    for (int i = 0; i < lines.size(); i++) {
      List<String> cells = CsvCells.split(lines.get(i), separator);
      if (lines.get(i).startsWith("#") || CsvCells.blank(cells)) {
        continue;
      }

      running = running && run.goesOnWith(cells);
      if (!running && CsvCells.numbers(cells)) {
        run = new CsvBody(separator, i, new ArrayList<>());
        running = true;
      }
      if (running) {
        run.rows.add(cells);
        longest = run.rows.size() >= longest.rows.size() ? run : longest;
      }
    }
    return longest;
  }

  private boolean goesOnWith(List<String> next) {
    String first = rows.get(0).get(0);
    if (!first.isEmpty() && !CsvCells.value(first)) {
      // Lines such as "Rate,250" end where the numbers begin.
      return CsvCells.numbers(next) && !CsvCells.value(next.get(0));
    }
    // Once begun, a table goes on past damage, so that reading it can name the line.
    return rows.size() > 2 || CsvCells.numbers(next);
  }

  /** Cells that are numbers, less those that the wrong separator has left as fragments. */
  private long numbers() {
    return rows.stream()
        .flatMap(List::stream)
        .mapToLong(c -> CsvCells.value(c) ? 2 : FRAGMENT.matcher(c).matches() ? -4 : 0)
        .sum();
  }

  /** Whether rows such as 12,05 are one number rather than a sample and its marker. */
  private boolean decimalCommas(List<String> lines) {
    return separator == ','
        && rows.stream().allMatch(row -> String.join(",", row).matches("-?\\d+(,\\d+([eE].+)?)?"))
        && (firstIndex == 0 || !lines.get(firstIndex - 1).contains(","))
        && !CsvGuess.marks(column(1))
        && !CsvGuess.advances(column(0));
  }

  /** Without any empty cells that end every row. */
  int width() {
    int width = 0;
    for (List<String> row : rows) {
      int cells = row.size();
      while (cells > width && row.get(cells - 1).isEmpty()) {
        cells--;
      }
      width = Math.max(width, cells);
    }
    return width;
  }

  List<String> column(int index) {
    return rows.stream().map(row -> index < row.size() ? row.get(index) : "").toList();
  }

  /** A title does not name every column; a row of headings may leave out only the first. */
  boolean headedBy(List<String> headings) {
    int width = width();
    if (headings.stream().anyMatch(h -> CsvColumn.of(0, h).role() == CsvColumn.Role.TIME)
        && headings.stream().filter(h -> !h.isEmpty()).count() > 1
        && separator != ' ') {
      return true;
    }
    return headings.size() >= width
        && (separator != ' ' || (headings.size() == width && !CsvCells.numbers(headings)))
        && !CsvCells.blank(headings)
        && headings.subList(1, Math.max(1, width)).stream().noneMatch(String::isEmpty);
  }
}
