package org.hearken.acquisition.formats.csv;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.formats.parsing.TextLines;
import org.jspecify.annotations.Nullable;

/** The rows of a table, each with a cell for every column. */
final class CsvRows implements Closeable {
  private final TextLines lines;
  private final CsvLayout layout;
  private final int leastCells;
  private int fewestCells = Integer.MAX_VALUE;
  private long rows;
  private boolean cutShort;

  CsvRows(Path file, Charset charset, CsvLayout layout) throws IOException {
    lines = new TextLines(file, charset);
    this.layout = layout;
    leastCells = CsvLayout.leastCells(layout.columns());
  }

  /** The next row; null at the end. */
  @Nullable List<String> next() throws IOException {
    List<String> cells = nextCells();
    if (cells == null) {
      return null;
    }
    int columns = layout.columns().size();
    long line = lines.number();
    // A file that was cut may end inside a number, in a row shorter than any before it.
    boolean cut = rows++ > 1 && cells.size() < fewestCells && !lines.ended();
    fewestCells = Math.min(fewestCells, cells.size());
    if (cut || (cells.size() < leastCells && nextCells() == null)) {
      cutShort = true;
      return null;
    }
    if (cells.size() < leastCells
        || (cells.size() > columns && !CsvCells.blank(cells.subList(columns, cells.size())))) {
      throw new BadRecordingException(
          "line "
              + line
              + " has "
              + cells.size()
              + " cells, and the table "
              + columns
              + " columns");
    }
    while (cells.size() < columns) {
      cells.add("");
    }
    return cells;
  }

  private @Nullable List<String> nextCells() throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (lines.number() >= layout.firstLine() && !comment(line)) {
        List<String> cells = CsvCells.split(line, layout.separator());
        if (!CsvCells.blank(cells)) {
          return cells;
        }
      }
    }
    return null;
  }

  /** A spreadsheet's errors, such as #N/A, begin with the same sign, and their rows are samples. */
  private static boolean comment(String line) {
    return line.startsWith("%")
        || (line.startsWith("#") && !line.matches("#(N/A|[A-Z/0]+[!?]|#+[,;\\t]).*"));
  }

  long line() {
    return lines.number();
  }

  /** Whether the last line was no whole row. */
  boolean cutShort() {
    return cutShort;
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
