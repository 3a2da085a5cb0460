package org.hearken.acquisition.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a table, each with a cell for every column. */
final class CsvRows implements Closeable {
  private final TextLines lines;
  private final CsvLayout layout;
  private final int leastCells;
  private boolean cutShort;

  CsvRows(Path file, Charset charset, CsvLayout layout) throws IOException {
    lines = new TextLines(file, charset);
    this.layout = layout;
    // Empty marker cells at the end of a row may be left off.
    leastCells =
        layout.with(CsvColumn.Role.SIGNAL).stream().mapToInt(c -> c.index() + 1).max().orElse(1);
  }

  /** The next row; null at the end. */
  @Nullable List<String> next() throws IOException {
    List<String> cells = nextCells();
    if (cells == null) {
      return null;
    }
    int columns = layout.columns().size();
    long line = lines.number();
    if (cells.size() < leastCells && nextCells() == null) {
      cutShort = true;
      return null;
    }
    if (cells.size() < leastCells
        || (cells.size() > columns && !CsvCells.blank(cells.subList(columns, cells.size())))) {
      throw new BadRecordingException(
          "line " + line + " has " + cells.size() + " cells under " + columns + " headings");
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
    return line.startsWith("#") && !line.matches("#(N/A|[A-Z/0]+[!?]|#+[,;\\t]).*");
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
