package org.hearken.acquisition.formats.csv;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hearken.acquisition.files.BlockSink;
import org.hearken.acquisition.files.Channel;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.Gap;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.parsing.ChannelUnit;
import org.hearken.acquisition.formats.parsing.Limit;

/** A table with a row for each sample. A missing sample is read as NaN. */
final class CsvRecording implements Recording {
  private final CsvTable table;
  private final List<CsvSignal> signals;
  private final List<ChannelUnit> units;
  private final List<String> warnings;
  private final RowTiming timing;
  private final List<Event> events;

  /** {@code opening} is the file's first lines. */
  CsvRecording(Path file, Charset charset, List<String> opening, ReadOptions options)
      throws IOException {
    CsvLayout layout = CsvLayout.find(opening);
    table = new CsvTable(file, charset, layout);
    warnings = new ArrayList<>(layout.warnings());
    List<CsvColumn> clocks = layout.with(CsvColumn.Role.TIME);
    Double rateHz = options.rateHz();
    if (rateHz == null && clocks.isEmpty()) {
      rateHz = StatedRate.in(opening.subList(0, (int) layout.firstLine() - 1)).orElse(null);
    }
    CsvMarkers markers = new CsvMarkers(layout.with(CsvColumn.Role.MARKER));
    CsvTimeSource time = new CsvTimeSource(clocks, rateHz);
    signals =
        table.survey(
            (row, line) -> {
              markers.add(row);
              time.add(row, line);
            },
            warnings::add);
    timing = time.timing(warnings::add);
    Limit.RATE_HZ.check((long) timing.rateHz());
    events = timing.events(markers.marks());
    units = units(signals, options);
    warnings.addAll(ChannelUnit.warnings(channels()));
  }

  /** Bare numbers are microvolts by custom, unless they are too small for that to be EEG. */
  private static List<ChannelUnit> units(List<CsvSignal> signals, ReadOptions options) {
    double span =
        signals.stream()
            .filter(signal -> signal.column().unit().isEmpty())
            .mapToDouble(CsvSignal::span)
            .max()
            .orElse(0);
    String bare = options.unit() == null && (span >= 1 || span == 0) ? "uV" : "";
    return signals.stream()
        .map(signal -> signal.column().unit())
        .map(unit -> ChannelUnit.of(unit.isEmpty() ? bare : unit, options))
        .toList();
  }

  @Override
  public void read(List<Integer> channels, BlockSink sink) throws IOException {
    table.read(
        channels.stream().map(signals::get).toList(),
        channels.stream().mapToDouble(i -> units.get(i).factor()).toArray(),
        sink);
  }

  @Override
  public List<Channel> channels() {
    return IntStream.range(0, signals.size())
        .mapToObj(
            i ->
                new Channel(
                    signals.get(i).column().name(),
                    timing.rateHz(),
                    Double.NEGATIVE_INFINITY,
                    Double.POSITIVE_INFINITY,
                    units.get(i).scale()))
        .toList();
  }

  @Override
  public List<Event> events() {
    return events;
  }

  @Override
  public List<Gap> gaps() {
    return timing.gaps();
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
