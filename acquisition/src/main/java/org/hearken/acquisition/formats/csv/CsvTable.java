package org.hearken.acquisition.formats.csv;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.BlockSink;
import org.hearken.acquisition.formats.parsing.Limit;

/** A table in a text file, which is read afresh for each pass. */
record CsvTable(Path file, Charset charset, CsvLayout layout) {
  private static final int BLOCK_VALUES = 1 << 18;
  private static final int BLOCK_ROWS = 4096;

  /** Takes each row of a survey, with its line's number. */
  interface RowSink {
    void accept(List<String> row, long line) throws BadRecordingException;
  }

  /** Goes through every row, and gives the signal columns that hold samples. */
  List<CsvSignal> survey(RowSink sink, Consumer<String> warnings) throws IOException {
    List<CsvSignal> candidates =
        layout.with(CsvColumn.Role.SIGNAL).stream().map(CsvSignal::new).toList();
    Limit.CHANNELS.check(candidates.size());
    CsvNumbers numbers = new CsvNumbers();
    try (CsvRows rows = new CsvRows(file, charset, layout)) {
      for (List<String> row = rows.next(); row != null; row = rows.next()) {
        sink.accept(row, rows.line());
        for (CsvSignal candidate : candidates) {
          candidate.add(row, numbers, rows.line());
        }
        if (numbers.mixedMarks()) {
          throw new BadRecordingException(
              "by line "
                  + rows.line()
                  + " both point and comma have been used as the decimal mark;"
                  + " save the table with one, and no thousands separator");
        }
      }
      if (rows.cutShort()) {
        warnings.accept("The last line is not a whole row; left out.");
      }
    }
    List<CsvSignal> signals = new ArrayList<>();
    for (CsvSignal candidate : candidates) {
      if (candidate.usable(warnings)) {
        signals.add(candidate);
      }
    }
    if (signals.isEmpty()) {
      throw new BadRecordingException("no column of the table holds samples");
    }
    return signals;
  }

  /** Streams these columns, each times its factor. A missing sample is NaN. */
  void read(List<CsvSignal> chosen, double[] factors, BlockSink sink) throws IOException {
    int blockRows = Math.min(BLOCK_ROWS, BLOCK_VALUES / Math.max(1, chosen.size()) + 1);
    double[][] uv = new double[chosen.size()][blockRows];
    CsvNumbers numbers = new CsvNumbers();
    int count = 0;
    try (CsvRows rows = new CsvRows(file, charset, layout)) {
      for (List<String> row = rows.next(); row != null; row = rows.next()) {
        if (count == blockRows) {
          sink.accept(uv, count);
          count = 0;
        }
        for (int c = 0; c < uv.length; c++) {
          uv[c][count] = numbers.parse(row.get(chosen.get(c).column().index())) * factors[c];
        }
        count++;
      }
    }
    sink.accept(uv, count);
  }
}
