package org.hearken.acquisition.formats.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.formats.parsing.Limit;

/** Turns the pulses on a Cyton's digital inputs into events, labelled by pin. */
final class OpenBciPins {
  private static final List<String> NAMES = List.of("D11", "D12", "D13", "D17", "D18");
  private static final int UNKNOWN = -1;

  /** A stretch at one level that began with an edge. */
  private record Stretch(int pin, int level, long row, long rows) {}

  private final CsvNumbers numbers = new CsvNumbers();
  private final int[] levels = new int[NAMES.size()];
  private final long[] edges = new long[NAMES.size()];
  private final long[] highRows = new long[NAMES.size()];
  private final List<Stretch> stretches = new ArrayList<>();
  private long digitalRows;
  private long row;

  OpenBciPins() {
    Arrays.fill(levels, UNKNOWN);
    Arrays.fill(edges, UNKNOWN);
  }

  /** In other modes the same cells hold the bytes of the accelerometer or the analog inputs. */
  void add(List<String> cells) throws BadRecordingException {
    boolean digital = !cells.isEmpty();
    for (String cell : cells) {
      double value = numbers.parse(cell);
      digital &= value == 0 || value == 1;
    }
    for (int pin = 0; pin < levels.length; pin++) {
      int level = digital ? (int) numbers.parse(cells.get(pin)) : UNKNOWN;
      highRows[pin] += Math.max(0, level);
      if (level != levels[pin]) {
        end(pin);
        edges[pin] = level == UNKNOWN || levels[pin] == UNKNOWN ? UNKNOWN : row;
        levels[pin] = level;
      }
    }
    digitalRows += digital ? 1 : 0;
    row++;
    Limit.EVENTS.check(stretches.size() / 2);
  }

  private void end(int pin) {
    if (edges[pin] != UNKNOWN) {
      stretches.add(new Stretch(pin, levels[pin], edges[pin], row - edges[pin]));
    }
  }

  /** Call it once, after the last row. */
  List<RowTiming.Mark> marks(Consumer<String> warnings) {
    List<RowTiming.Mark> marks = new ArrayList<>();
    for (int pin = 0; pin < levels.length; pin++) {
      end(pin);
      int active = highRows[pin] > 0.75 * digitalRows ? 0 : 1;
      int before = marks.size();
      for (Stretch stretch : stretches) {
        if (stretch.pin() == pin && stretch.level() == active) {
          marks.add(new RowTiming.Mark(stretch.row(), stretch.rows(), NAMES.get(pin)));
        }
      }
      if (active == 0 && marks.size() > before) {
        warnings.accept(NAMES.get(pin) + " rests high, so its events are where it falls.");
      }
    }
    return marks;
  }
}
