package org.hearken.acquisition.formats.csv;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hearken.acquisition.files.BadRecordingException;

/** What one pass over a table has shown of a column that may be a signal. */
final class CsvSignal {
  private static final Pattern THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}");

  private final CsvColumn column;
  private long numbers;
  private long missing;
  private long words;
  private long hundreds;
  private boolean fractions;
  private String firstGrouped = "";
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
      noteGrouping(cell, value, line);
      least = Math.min(least, value);
      most = Math.max(most, value);
    } else if (CsvNumbers.missing(cell)) {
      missing++;
    } else if (words++ == 0) {
      firstWord = "line " + line + " has \"" + cell + "\"";
    }
  }

  /** Among whole numbers such as 987, 1,234 is more likely a thousand than a fraction. */
  private void noteGrouping(String cell, double value, long line) {
    if (fractions) {
      return;
    }
    if (THOUSANDS.matcher(cell).matches()) {
      firstGrouped =
          firstGrouped.isEmpty() ? "line " + line + " has \"" + cell + "\"" : firstGrouped;
    } else if (value % 1 != 0) {
      fractions = true;
    } else if (Math.abs(value) >= 100 && cell.length() <= 4) {
      hundreds++;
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
    if (!fractions && hundreds > 0 && !firstGrouped.isEmpty()) {
      throw new BadRecordingException(
          firstGrouped + " among whole numbers; save the table with no thousands separator");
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
