package org.hearken.acquisition.formats.csv;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.formats.parsing.Limit;

/** Gathers events from a table's marker columns. A marker held for several rows is one event. */
final class CsvMarkers {
  private final List<CsvColumn> columns;
  private final String[] held;
  private final CsvNumbers numbers = new CsvNumbers();
  private final List<RowTiming.Mark> marks = new ArrayList<>();
  private long characters;
  private long row;

  CsvMarkers(List<CsvColumn> columns) {
    this.columns = columns;
    held = new String[columns.size()];
    Arrays.fill(held, "");
  }

  void add(List<String> cells) throws BadRecordingException {
    for (int i = 0; i < held.length; i++) {
      String label = label(cells.get(columns.get(i).index()));
      if (!label.isEmpty() && !label.equals(held[i])) {
        characters += label.length();
        Limit.EVENTS.check(marks.size() + 1L);
        Limit.EVENT_TEXT.check(characters);
        marks.add(new RowTiming.Mark(row, 0, label));
      }
      held[i] = label;
    }
    row++;
  }

  /** A spreadsheet may have made 1.0 or 1,00 of the code 1. Empty for no marker. */
  private String label(String cell) {
    double code = numbers.parse(cell);
    if (code == 0 || cell.isEmpty()) {
      return "";
    }
    if (Double.isFinite(code)) {
      return BigDecimal.valueOf(code).stripTrailingZeros().toPlainString();
    }
    return CsvNumbers.missing(cell) || cell.equalsIgnoreCase("false") ? "" : cell;
  }

  List<RowTiming.Mark> marks() {
    return marks;
  }
}
