package org.hearken.acquisition.files;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Where a text file's table begins, and how it is laid out. */
record CsvLayout(char separator, long firstLine, List<CsvColumn> columns) {
  private static final int PREAMBLE_LINES = 200;
  private static final String SEPARATORS = "\t;,| ";

  /** The headings are the line above the first numbers; titles and comments may precede them. */
  static CsvLayout find(Path file, Charset charset) throws IOException {
    List<String> lines = new ArrayList<>();
    try (TextLines text = new TextLines(file, charset)) {
      for (String line = text.next();
          line != null && lines.size() < PREAMBLE_LINES;
          line = text.next()) {
        lines.add(line);
      }
    }
    CsvLayout unmarked = null;
    for (int s = 0; s < SEPARATORS.length(); s++) {
      for (CsvLayout layout : candidates(lines, SEPARATORS.charAt(s))) {
        if (!layout.with(CsvColumn.Role.MARKER).isEmpty()) {
          return layout;
        }
        unmarked = unmarked == null ? layout : unmarked;
      }
    }
    if (unmarked == null) {
      throw new BadRecordingException(
          "not an EDF, BDF or WAV recording, nor a table with a row of headings above rows of numbers");
    }
    throw new BadRecordingException(
        "no marker column: head one \"marker\", \"event\" or \"trigger\". The columns are "
            + unmarked.columns.stream().map(CsvColumn::name).collect(Collectors.joining(", ")));
  }

  private static List<CsvLayout> candidates(List<String> lines, char separator) {
    List<CsvLayout> found = new ArrayList<>();
    List<String> headings = List.of();
    for (int i = 0; i < lines.size(); i++) {
      List<String> cells =
          CsvCells.split(lines.get(i).replaceFirst("^[#%] ?(?=\\w)", ""), separator);
      if (CsvCells.blank(cells)) {
        continue;
      }
      if (numbers(cells) && !hasMarkerHeading(cells, headings)) {
        if (headings.size() > 1) {
          found.add(new CsvLayout(separator, i + 1L, columns(headings)));
        }
        headings = List.of();
      } else {
        headings = units(cells) ? withUnits(headings, cells) : cells;
      }
    }
    return found;
  }

  /** Channels may be headed 1, 2, 3. */
  private static boolean hasMarkerHeading(List<String> cells, List<String> above) {
    return !hasMarker(above) && hasMarker(cells);
  }

  private static boolean hasMarker(List<String> headings) {
    return columns(headings).stream().anyMatch(column -> column.role() == CsvColumn.Role.MARKER);
  }

  private static List<CsvColumn> columns(List<String> headings) {
    return IntStream.range(0, headings.size())
        .mapToObj(i -> CsvColumn.of(i, headings.get(i)))
        .toList();
  }

  private static boolean numbers(List<String> cells) {
    CsvNumbers numbers = new CsvNumbers();
    long count = cells.stream().filter(cell -> !Double.isNaN(numbers.parse(cell))).count();
    return count > 0 && 3 * count >= cells.stream().filter(c -> !CsvNumbers.missing(c)).count();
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

  List<CsvColumn> with(CsvColumn.Role role) {
    return columns.stream().filter(column -> column.role() == role).toList();
  }
}
