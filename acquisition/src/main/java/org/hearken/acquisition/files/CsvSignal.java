package org.hearken.acquisition.files;

import java.util.List;
import java.util.function.Consumer;

/** What one pass over a table has shown of a column that may be a signal. */
final class CsvSignal {
  private final CsvColumn column;
  private long numbers;
  private long missing;
  private long words;
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;
  private String firstWord = "";

  CsvSignal(CsvColumn column) {
    this.column = column;
  }

  void add(List<String> row, CsvNumbers reader, long line) {
    String cell = row.get(column.index());
    double value = reader.parse(cell);
    if (Double.isFinite(value)) {
      numbers++;
      least = Math.min(least, value);
      most = Math.max(most, value);
    } else if (CsvNumbers.missing(cell)) {
      missing++;
    } else if (words++ == 0) {
      firstWord = "line " + line + " has \"" + cell + "\"";
    }
  }

  /** A column of notes is no signal, but a stray word among samples is damage. */
  boolean usable(Consumer<String> warnings) throws BadRecordingException {
    if (numbers <= words) {
      warnings.accept("Column \"" + column.name() + "\" holds no samples; left out.");
      return false;
    }
    if (words > 0) {
      throw new BadRecordingException(
          firstWord + " in column \"" + column.name() + "\", which is not a number");
    }
    if (missing > 0) {
      warnings.accept(
          "Column \"%s\" has empty cells (%s); no sweep of it spans one."
              .formatted(column.name(), missing));
    }
    return true;
  }

  double span() {
    return most - least;
  }

  /** The furthest that a sample is from zero. */
  double reach() {
    return Math.max(most, -least);
  }

  CsvColumn column() {
    return column;
  }
}
