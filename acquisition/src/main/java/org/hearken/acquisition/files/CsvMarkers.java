package org.hearken.acquisition.files;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gathers events from a table's marker columns. A marker held for several rows is one event. */
final class CsvMarkers {
  private record Marker(long row, String label) {}

  private final List<CsvColumn> columns;
  private final String[] held;
  private final CsvNumbers numbers = new CsvNumbers();
  private final List<Marker> markers = new ArrayList<>();
  private long row;

  CsvMarkers(List<CsvColumn> columns) {
    this.columns = columns;
    held = new String[columns.size()];
    Arrays.fill(held, "");
  }

  void add(List<String> cells) {
    for (int i = 0; i < held.length; i++) {
      String label = label(cells.get(columns.get(i).index()));
      if (!label.isEmpty() && !label.equals(held[i])) {
        markers.add(new Marker(row, label));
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

  List<Event> events(CsvClock.Timing timing) {
    List<Event> events = new ArrayList<>();
    List<CsvClock.Jump> jumps = timing.jumps();
    double missing = 0;
    int next = 0;
    for (Marker marker : markers) {
      while (next < jumps.size() && jumps.get(next).row() <= marker.row()) {
        missing += jumps.get(next++).seconds();
      }
      events.add(new Event(marker.row() / timing.rateHz() + missing, 0, marker.label()));
    }
    return List.copyOf(events);
  }
}
