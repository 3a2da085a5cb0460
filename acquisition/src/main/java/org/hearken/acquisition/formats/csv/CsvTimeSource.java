package org.hearken.acquisition.formats.csv;

import java.util.List;
import java.util.function.Consumer;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.Question;
import org.jspecify.annotations.Nullable;

/** Where a table's rate comes from: the user's word if given, checked against any time column. */
final class CsvTimeSource {
  private final int column;
  private final @Nullable Double givenRateHz;
  private final CsvNumbers numbers = new CsvNumbers();
  private @Nullable CsvClock clock;
  private boolean damaged;

  CsvTimeSource(List<CsvColumn> timeColumns, @Nullable Double givenRateHz) {
    this.givenRateHz = givenRateHz;
    column = timeColumns.isEmpty() ? -1 : timeColumns.get(0).index();
    clock = timeColumns.isEmpty() ? null : new CsvClock(timeColumns.get(0));
  }

  void add(List<String> row, long line) throws BadRecordingException {
    try {
      if (clock != null) {
        clock.add(row.get(column), numbers, line);
      }
    } catch (BadRecordingException e) {
      giveUpClock(e);
    }
  }

  RowTiming timing(Consumer<String> warnings) throws BadRecordingException {
    try {
      if (clock != null) {
        RowTiming timing = clock.timing(givenRateHz == null ? warnings : overruled -> {});
        if (givenRateHz == null) {
          return timing;
        }
        if (Math.abs(timing.rateHz() / givenRateHz - 1) < 0.01) {
          return new RowTiming(givenRateHz, timing.jumps());
        }
        warnings.accept(
            "The time column gives " + Math.round(timing.rateHz()) + " Hz, but --rate was used.");
      }
    } catch (BadRecordingException e) {
      giveUpClock(e);
    }
    if (givenRateHz == null) {
      throw new BadRecordingException(
          Question.RATE, "no time column; give the sampling rate with --rate");
    }
    if (damaged) {
      warnings.accept("The time column is unusable; the rows were read as evenly spaced.");
    }
    return new RowTiming(givenRateHz, List.of());
  }

  private void giveUpClock(BadRecordingException why) throws BadRecordingException {
    if (givenRateHz == null) {
      throw why;
    }
    clock = null;
    damaged = true;
  }
}
