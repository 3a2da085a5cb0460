package org.hearken.acquisition.formats.csv;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hearken.acquisition.files.BlockSink;
import org.hearken.acquisition.files.Channel;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.formats.parsing.ChannelUnit;
import org.hearken.acquisition.formats.parsing.Limit;
import org.hearken.acquisition.formats.parsing.SurveyedRecording;

/** A table with a row for each sample. A missing sample is read as NaN. */
final class CsvRecording extends SurveyedRecording {
  private final CsvTable table;
  private final List<CsvSignal> signals;
  private final List<ChannelUnit> units;

  /** {@code opening} is the file's first lines. */
  CsvRecording(Path file, Charset charset, List<String> opening, ReadOptions options)
      throws IOException {
    CsvLayout layout = CsvLayout.find(opening);
    table = new CsvTable(file, charset, layout);
    warnings.addAll(layout.warnings());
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
    RowTiming timing = time.timing(warnings::add);
    gaps = timing.gaps();
    Limit.RATE_HZ.check((long) timing.rateHz());
    events = timing.events(markers.marks());
    units = units(signals, options);
    channels = channels(timing.rateHz());
    warnings.addAll(ChannelUnit.warnings(channels));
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

  private List<Channel> channels(double rateHz) {
    return IntStream.range(0, signals.size())
        .mapToObj(
            i ->
                new Channel(
                    signals.get(i).column().name(),
                    rateHz,
                    Double.NEGATIVE_INFINITY,
                    Double.POSITIVE_INFINITY,
                    units.get(i).scale()))
        .toList();
  }
}
