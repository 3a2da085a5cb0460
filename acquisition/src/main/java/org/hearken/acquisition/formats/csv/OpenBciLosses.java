package org.hearken.acquisition.formats.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.formats.parsing.Limit;

/**
 * Finds where an OpenBCI file lacks samples. The board's counter shows short losses exactly. The
 * times are stamped on arrival, in lumps, and only show those too long for the counter.
 */
final class OpenBciLosses {
  private static final int COUNTER_PERIOD = 256;
  private static final double PAUSE_SECONDS = 1;
  private static final double DAY_SECONDS = 86_400;

  /** As seconds this is past the year 5000, and as milliseconds 1973. */
  private static final double EPOCH_MILLISECONDS = 1e11;

  private final CsvNumbers numbers = new CsvNumbers();
  private final List<CsvColumn> timeColumns;
  private final double rateHz;
  private final boolean ganglion;
  private final int step;
  private final int rowsPerCount;
  private final List<RowTiming.Jump> jumps = new ArrayList<>();
  private double lastCount = Double.NaN;
  private double lastTime = Double.NaN;
  private double timedSeconds;
  private double timedRows;
  private long row;

  OpenBciLosses(OpenBciLayout layout, double rateHz) {
    this.rateHz = rateHz;
    timeColumns = layout.csv().with(CsvColumn.Role.TIME);
    ganglion = layout.channels() == 4;
    double[] counts =
        layout.firstRows().stream().mapToDouble(r -> numbers.parse(r.get(0))).toArray();
    int[] seen = new int[3];
    for (int i = 1; i < counts.length; i++) {
      double by = counts[i] - counts[i - 1];
      if (by == 0 || by == 1 || by == 2) {
        seen[(int) by]++;
      }
    }
    // A Daisy counts in twos, and a Ganglion may give both samples of a packet one number.
    int usual = seen[2] > seen[1] ? 2 : 1;
    rowsPerCount = 3 * seen[0] > counts.length ? 2 : 1;
    step = 2 * rowsPerCount * seen[usual] >= counts.length - 1 ? usual : 0;
  }

  void add(List<String> cells) throws BadRecordingException {
    double count = numbers.parse(cells.get(0));
    double time = seconds(cells);
    double elapsed = Math.IEEEremainder(time - lastTime, DAY_SECONDS);
    int lost = lost(count);
    if (elapsed > PAUSE_SECONDS + 1 / rateHz) {
      jumps.add(new RowTiming.Jump(row, elapsed - 1 / rateHz));
    } else {
      if (lost > 0) {
        jumps.add(new RowTiming.Jump(row, lost / rateHz));
      }
      if (Math.abs(elapsed) <= PAUSE_SECONDS) {
        timedSeconds += elapsed;
        timedRows += 1 + lost;
      }
    }
    Limit.GAPS.check(jumps.size());
    lastCount = count;
    lastTime = time;
    row++;
  }

  private int lost(double count) {
    if (step == 0 || Double.isNaN(count - lastCount)) {
      return 0;
    }
    int period = COUNTER_PERIOD;
    if (ganglion && lastCount <= 200 && count < lastCount) {
      // By version and mode it counts to 99, 100 or 200, and starts again at 0, 1 or 101.
      if (lastCount % 100 == 0 || lastCount == 99 || lastCount == 199 || count == 0) {
        return 0;
      }
      period = lastCount - count > 100 ? 201 : 100;
    }
    if (ganglion && lastCount == 0 && count >= 100) {
      return 0;
    }
    return Math.max(0, Math.floorMod((long) (count - lastCount), period) / step - 1) * rowsPerCount;
  }

  private double seconds(List<String> cells) {
    if (!timeColumns.isEmpty()) {
      double epoch = numbers.parse(cells.get(timeColumns.get(0).index()));
      return epoch > EPOCH_MILLISECONDS ? epoch / 1000 : epoch > 0 ? epoch : Double.NaN;
    }
    int at = OpenBciLayout.clockAt(cells);
    return at < cells.size() ? CsvClock.secondsOfDay(cells.get(at), numbers) : Double.NaN;
  }

  RowTiming timing(Consumer<String> warnings) {
    if (timedSeconds > 10 && Math.abs(timedRows / timedSeconds / rateHz - 1) > 0.1) {
      warnings.accept(
          "The timestamps suggest %s Hz, but %s Hz was used; --rate overrides the header."
              .formatted(Math.round(timedRows / timedSeconds), Math.round(rateHz)));
    }
    if (step == 0 && row > 2) {
      warnings.accept("The sample index does not count, so lost samples cannot be found.");
    }
    return new RowTiming(rateHz, List.copyOf(jumps));
  }
}
