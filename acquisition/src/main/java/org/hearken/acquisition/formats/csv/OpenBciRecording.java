package org.hearken.acquisition.formats.csv;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.BlockSink;
import org.hearken.acquisition.files.Channel;
import org.hearken.acquisition.files.Question;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.formats.parsing.Limit;
import org.hearken.acquisition.formats.parsing.SurveyedRecording;

/** A text file of the OpenBCI GUI, whose EEG is already in microvolts. */
final class OpenBciRecording extends SurveyedRecording {
  private static final double CYTON_REFERENCE_UV = 4.5e6;

  /** The file's two decimals may round a railed sample either way. */
  private static final double ROUNDING_UV = 0.05;

  private final OpenBciLayout layout;
  private final CsvTable table;
  private final List<CsvSignal> signals;

  /** {@code opening} is the file's first lines. */
  OpenBciRecording(Path file, Charset charset, List<String> opening, ReadOptions options)
      throws IOException {
    layout = OpenBciLayout.of(opening);
    table = new CsvTable(file, charset, layout.csv());
    double rateHz =
        rateHz(opening.subList(0, (int) layout.csv().firstLine() - 1), options, warnings);
    OpenBciLosses losses = new OpenBciLosses(layout, rateHz);
    OpenBciPins pins = new OpenBciPins();
    List<CsvColumn> named = layout.csv().with(CsvColumn.Role.MARKER);
    CsvMarkers markers = new CsvMarkers(List.of(CsvColumn.of(0, "marker")));
    signals =
        table.survey(
            (row, line) -> {
              losses.add(row);
              pins.add(layout.pins(row));
              markers.add(
                  List.of(named.isEmpty() ? layout.oldMarker(row) : row.get(named.get(0).index())));
            },
            warnings::add);
    RowTiming timing = losses.timing(warnings::add);
    gaps = timing.gaps();
    List<RowTiming.Mark> marks = new ArrayList<>(markers.marks());
    marks.addAll(pins.marks(warnings::add));
    Limit.EVENTS.check(marks.size());
    events = timing.events(marks);
    channels =
        signals.stream()
            .map(s -> new Channel(s.column().name(), timing.rateHz(), -railUv(s), railUv(s)))
            .toList();
  }

  private static double rateHz(List<String> header, ReadOptions options, List<String> warnings)
      throws BadRecordingException {
    Optional<Double> stated = StatedRate.in(header);
    Double given = options.rateHz();
    if (given != null && stated.isPresent() && !stated.get().equals(given)) {
      warnings.add("The header gives " + Math.round(stated.get()) + " Hz, but --rate was used.");
    }
    double rateHz =
        Optional.ofNullable(given)
            .or(() -> stated)
            .orElseThrow(
                () ->
                    new BadRecordingException(
                        Question.RATE,
                        "the OpenBCI header has no sampling rate; give it with --rate"));
    Limit.RATE_HZ.check((long) rateHz);
    return rateHz;
  }

  /** The file does not give a Cyton's gain, so it is taken as the highest that fits the samples. */
  private double railUv(CsvSignal signal) {
    return IntStream.of(24, 12, 8, 6, 4, 2, 1)
        .mapToDouble(gain -> CYTON_REFERENCE_UV / gain - ROUNDING_UV)
        .filter(rail -> layout.channels() >= 8 && signal.reach() < rail + 1)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  public void read(List<Integer> channels, BlockSink sink) throws IOException {
    table.read(
        channels.stream().map(signals::get).toList(),
        channels.stream().mapToDouble(i -> 1).toArray(),
        sink);
  }

  @Override
  public Optional<LocalDateTime> start() {
    List<String> row = layout.firstRows().get(0);
    try {
      return Optional.of(LocalDateTime.parse(row.get(row.size() - 1).replace(' ', 'T')));
    } catch (DateTimeParseException e) {
      // Only the current layout has a date.
      return Optional.empty();
    }
  }
}
