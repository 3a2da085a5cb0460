package org.hearken.acquisition.formats.edf;

import java.io.IOException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Predicate;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.BlockSink;
import org.hearken.acquisition.files.Identity;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.formats.parsing.BinaryFile;
import org.hearken.acquisition.formats.parsing.Blocks;
import org.hearken.acquisition.formats.parsing.ChannelNames;
import org.hearken.acquisition.formats.parsing.ChannelUnit;
import org.hearken.acquisition.formats.parsing.SurveyedRecording;

/** EDF, EDF+, BDF and BDF+. */
public final class EdfRecording extends SurveyedRecording {
  private final BinaryFile file;
  private final ReadOptions options;
  private final EdfHeader header;
  private final long records;
  private final List<EdfSignal> signals;

  public EdfRecording(BinaryFile file, ReadOptions options) throws IOException {
    this.file = file;
    this.options = options;
    header = EdfHeader.read(file, options, warnings::add);
    EdfSurvey survey = new EdfSurvey(file, header, warnings::add);
    records = survey.records();
    events = survey.events();
    gaps = survey.gaps();
    Duration late = Duration.of(Math.round(survey.firstSeconds() * 1e6), ChronoUnit.MICROS);
    start = EdfIdentification.start(header.main(), warnings::add).map(time -> time.plus(late));
    List<EdfSignal> all = header.signals().stream().filter(s -> !survey.carriesEvents(s)).toList();
    Predicate<EdfSignal> usable = signal -> signal.calibrated() && signal.samples() > 0;
    signals = all.stream().filter(usable).toList();
    if (signals.isEmpty() && !all.isEmpty()) {
      throw new BadRecordingException("the header gives no channel a usable range and samples");
    }
    channels =
        signals.stream()
            .map(s -> s.channel(header.recordSeconds(), unit(s), survey.overrun(s)))
            .toList();
    warn("Left out for having no scale or no samples: %s.", all, usable.negate());
    warn(
        "No events were taken from %s, which holds a waveform, not codes.",
        all, EdfSignal::triggers);
    warn(
        "Samples of %s pass the range that the header gives; read as they are.",
        all, survey::overrun);
    warnings.addAll(ChannelUnit.warnings(channels));
    if (all.isEmpty()) {
      warnings.add("The file holds events but no signals.");
    }
  }

  private ChannelUnit unit(EdfSignal signal) {
    return ChannelUnit.of(signal.unit(), options);
  }

  private void warn(String warning, List<EdfSignal> among, Predicate<EdfSignal> which) {
    ChannelNames.warn(
        warnings::add, warning, among.stream().filter(which).map(EdfSignal::label).toList());
  }

  @Override
  public void read(List<Integer> channels, BlockSink sink) throws IOException {
    List<EdfSignal> chosen = channels.stream().map(signals::get).toList();
    int samples = chosen.get(0).samples();
    if (chosen.stream().anyMatch(signal -> signal.samples() != samples)) {
      throw new IllegalArgumentException("Channels read together must share one rate");
    }
    double[] factors = chosen.stream().mapToDouble(signal -> unit(signal).factor()).toArray();
    Blocks blocks = new Blocks(chosen.size(), sink);
    int[] digital = new int[blocks.room()];
    EdfRecords data = new EdfRecords(file, header);
    for (long record = 0; record < records; record++) {
      int first = 0;
      while (first < samples) {
        int count = Math.min(blocks.room(), samples - first);
        for (int c = 0; c < factors.length; c++) {
          EdfSignal signal = chosen.get(c);
          data.digital(record, signal, first, count, digital);
          for (int i = 0; i < count; i++) {
            blocks.put(c, i, signal.physical(digital[i]) * factors[c]);
          }
        }
        blocks.advance(count);
        first += count;
      }
    }
    blocks.flush();
  }

  @Override
  public Identity identity() {
    return EdfIdentification.patient(header.main());
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
