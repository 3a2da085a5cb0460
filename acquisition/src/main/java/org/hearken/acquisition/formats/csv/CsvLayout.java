package org.hearken.acquisition.formats.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.formats.parsing.Limit;

/** Where a text file's table begins, and how it is laid out. */
record CsvLayout(char separator, long firstLine, List<CsvColumn> columns, List<String> warnings) {
  /** The headings are the line above the first numbers; titles and comments may precede them. */
  static CsvLayout find(List<String> lines) throws BadRecordingException {
    for (char separator : CsvCells.SEPARATORS.toCharArray()) {
      Optional<CsvLayout> marked = marked(lines, separator);
      if (marked.isPresent()) {
        return marked.get();
      }
    }
    CsvBody body = CsvBody.in(lines);
    List<String> headings = List.of();
    for (String line : lines.subList(0, body.firstIndex())) {
      headings = nextHeadings(headings, cells(line, body.separator()));
    }
    if (!body.headedBy(headings)) {
      return CsvGuess.layout(body);
    }
    return new CsvLayout(
        body.separator(),
        body.firstIndex() + 1L,
        columns(headings),
        List.of("There is no marker column: head one \"marker\", \"event\" or \"trigger\"."));
  }

  /** A marker's heading is the surest sign of the row of headings, and so of the separator. */
  private static Optional<CsvLayout> marked(List<String> lines, char separator)
      throws BadRecordingException {
    List<String> headings = List.of();
    boolean marked = false;
    for (int i = 0; i < lines.size(); i++) {
      List<String> cells = cells(lines.get(i), separator);
      if (!CsvCells.numbers(cells)) {
        headings = nextHeadings(headings, cells);
        marked = hasMarker(headings);
      } else if (marked
          && headings.size() > 1
          && cells.size() + 1 >= leastCells(columns(headings))) {
        return Optional.of(new CsvLayout(separator, i + 1L, columns(headings), List.of()));
      } else {
        // Channels may be headed 1, 2, 3; but under a row of numbers, "trigger" is an event.
        boolean first = i == 0 || !CsvCells.numbers(cells(lines.get(i - 1), separator));
        marked = first && hasMarker(cells) && numbered(cells);
        headings = marked ? cells : List.of();
      }
    }
    return Optional.empty();
  }

  private static boolean numbered(List<String> cells) {
    double[] numbers =
        cells.stream().filter(CsvCells::value).mapToDouble(new CsvNumbers()::parse).toArray();
    return IntStream.range(1, numbers.length).allMatch(i -> numbers[i] == numbers[i - 1] + 1);
  }

  private static List<String> cells(String line, char separator) throws BadRecordingException {
    List<String> cells = CsvCells.split(line.replaceFirst("^[#%] ?(?=\\w)", ""), separator);
    // Room for a time, a counter and markers beside the channels.
    Limit.CHANNELS.check(cells.stream().filter(cell -> !cell.isEmpty()).count() - 64);
    return cells;
  }

  private static List<String> nextHeadings(List<String> above, List<String> cells) {
    if (cells.stream().allMatch(cell -> cell.matches("[-=_ ]*"))) {
      return above;
    }
    return units(cells) && !above.isEmpty() ? withUnits(above, cells) : cells;
  }

  private static boolean hasMarker(List<String> headings) {
    return headings.stream().anyMatch(h -> CsvColumn.of(0, h).role() == CsvColumn.Role.MARKER);
  }

  static List<CsvColumn> columns(List<String> headings) {
    return IntStream.range(0, headings.size())
        .mapToObj(i -> CsvColumn.of(i, headings.get(i)))
        .toList();
  }

  private static boolean units(List<String> cells) {
    return cells.stream()
        .allMatch(c -> c.matches("(?i)[(\\[]?(" + CsvColumn.UNITS + "|-|code)?[)\\]]?"));
  }

  private static List<String> withUnits(List<String> headings, List<String> units) {
    List<String> joined = new ArrayList<>(headings);
    for (int i = 0; i < Math.min(headings.size(), units.size()); i++) {
      String unit = units.get(i).replaceAll("[()\\[\\]-]", "");
      joined.set(i, unit.isEmpty() ? headings.get(i) : headings.get(i) + " (" + unit + ")");
    }
    return joined;
  }

  /** Empty marker cells at the end of a row may be left off. */
  static int leastCells(List<CsvColumn> columns) {
    return columns.stream()
        .filter(column -> column.role() == CsvColumn.Role.SIGNAL)
        .mapToInt(column -> column.index() + 1)
        .max()
        .orElse(1);
  }

  List<CsvColumn> with(CsvColumn.Role role) {
    return columns.stream().filter(column -> column.role() == role).toList();
  }
}
