package org.hearken.acquisition.files;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table with a row for each sample and a marker column. A missing sample is read as NaN. */
final class CsvRecording implements Recording {
  private static final int BLOCK_ROWS = 4096;

  private final Path file;
  private final Charset charset;
  private final CsvLayout layout;
  private final List<CsvColumn> signals = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final CsvClock.Timing timing;
  private final List<Event> events;

  CsvRecording(Path file, Charset charset, @Nullable Double givenRateHz) throws IOException {
    this.file = file;
    this.charset = charset;
    layout = CsvLayout.find(file, charset);
    CsvMarkers markers = new CsvMarkers(layout.with(CsvColumn.Role.MARKER));
    CsvTimeSource time = new CsvTimeSource(layout.with(CsvColumn.Role.TIME), givenRateHz);
    List<CsvSignal> candidates =
        layout.with(CsvColumn.Role.SIGNAL).stream().map(CsvSignal::new).toList();
    survey(markers, time, candidates);
    for (CsvSignal candidate : candidates) {
      if (candidate.usable(warnings::add)) {
        signals.add(candidate.column());
      }
    }
    timing = time.timing(warnings::add);
    events = markers.events(timing);
  }

  private void survey(CsvMarkers markers, CsvTimeSource time, List<CsvSignal> candidates)
      throws IOException {
    CsvNumbers numbers = new CsvNumbers();
    try (CsvRows rows = new CsvRows(file, charset, layout)) {
      for (List<String> row = rows.next(); row != null; row = rows.next()) {
        markers.add(row);
        time.add(row, rows.line());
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
        warnings.add("The last line is not a whole row; left out.");
      }
    }
  }

  @Override
  public void read(List<Integer> channels, BlockSink sink) throws IOException {
    List<CsvColumn> chosen = channels.stream().map(signals::get).toList();
    double[] factors =
        chosen.stream().mapToDouble(c -> VoltageUnit.microvolts(c.unit()).orElse(1)).toArray();
    double[][] uv = new double[chosen.size()][BLOCK_ROWS];
    CsvNumbers numbers = new CsvNumbers();
    int count = 0;
    try (CsvRows rows = new CsvRows(file, charset, layout)) {
      for (List<String> row = rows.next(); row != null; row = rows.next()) {
        if (count == BLOCK_ROWS) {
          sink.accept(uv, count);
          count = 0;
        }
        for (int c = 0; c < uv.length; c++) {
          uv[c][count] = numbers.parse(row.get(chosen.get(c).index())) * factors[c];
        }
        count++;
      }
    }
    sink.accept(uv, count);
  }

  @Override
  public List<Channel> channels() {
    return signals.stream().map(this::channel).toList();
  }

  private Channel channel(CsvColumn column) {
    boolean voltage = column.unit().isEmpty() || VoltageUnit.microvolts(column.unit()).isPresent();
    return new Channel(
        column.name(),
        timing.rateHz(),
        Double.NEGATIVE_INFINITY,
        Double.POSITIVE_INFINITY,
        voltage ? Channel.Scale.MICROVOLTS : Channel.Scale.OTHER);
  }

  @Override
  public List<Event> events() {
    return events;
  }

  @Override
  public List<Gap> gaps() {
    List<Gap> gaps = new ArrayList<>();
    double missing = 0;
    for (CsvClock.Jump jump : timing.jumps()) {
      double from = jump.row() / timing.rateHz() + missing;
      gaps.add(new Gap(from, from + jump.seconds()));
      missing += jump.seconds();
    }
    return gaps;
  }

  @Override
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public void close() {
    // Each pass opens the file and closes it.
  }
}
