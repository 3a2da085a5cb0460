package org.hearken.acquisition.files;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** EDF, EDF+, BDF and BDF+. */
final class EdfRecording implements Recording {
  private static final int READ_BYTES = 1 << 17;

  private final BinaryFile file;
  private final EdfHeader header;
  private final long records;
  private final List<EdfSignal> signals = new ArrayList<>();
  private final List<Event> events = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<Gap> gaps;

  private final ReadOptions options;
  private final String main;

  EdfRecording(BinaryFile file, ReadOptions options) throws IOException {
    this.file = file;
    this.options = options;
    header = EdfHeader.read(file);
    main = file.text(0, 256);
    if (header.signals().stream().allMatch(EdfSignal::annotations)) {
      throw new BadRecordingException("the file holds annotations but no signals");
    }
    if (header.recordSeconds() <= 0) {
      throw new BadRecordingException("the header gives a record duration of 0 or less");
    }
    records = countRecords();
    List<EdfTriggers> triggers = new ArrayList<>();
    for (EdfSignal signal : header.signals()) {
      if (signal.triggers()) {
        triggers.add(new EdfTriggers(signal, header.recordSeconds()));
      } else if (signal.calibrated() && signal.samples() > 0) {
        signals.add(signal);
      } else if (!signal.annotations()) {
        warnings.add("Channel \"" + signal.label() + "\" has no scale or no samples; left out.");
      }
    }
    EdfAnnotations annotations = new EdfAnnotations(header);
    eachBatch(
        (data, count) -> {
          for (int r = 0; r < count; r++) {
            annotations.scan(data, r * header.recordBytes());
            for (EdfTriggers channel : triggers) {
              channel.scan(data, r * header.recordBytes());
            }
          }
        });
    gaps = annotations.gaps();
    warnings.addAll(annotations.warnings());
    warnings.addAll(ChannelUnit.warnings(channels()));
    gatherEvents(annotations, triggers);
  }

  /** The file's size decides: the header's count is stale after a crash or a cut copy. */
  private long countRecords() throws BadRecordingException {
    long bytes = file.size() - header.bytes();
    long whole = bytes / header.recordBytes();
    if (whole == 0) {
      throw new BadRecordingException("the file is cut short: it holds no whole data record");
    }
    if (header.statedRecords() != whole && header.statedRecords() != -1) {
      warnings.add(
          "The header gives %s data records but the file holds %s, which were read."
              .formatted(header.statedRecords(), whole));
    } else if (bytes % header.recordBytes() != 0) {
      warnings.add("The file ends in an incomplete data record, which was left out.");
    }
    return whole;
  }

  private void gatherEvents(EdfAnnotations annotations, List<EdfTriggers> triggers) {
    events.addAll(annotations.events());
    triggers.forEach(channel -> events.addAll(channel.events(gaps)));
    events.sort(Comparator.comparingDouble(Event::seconds));
  }

  private interface Batch {
    void accept(byte[] data, int records);
  }

  private int batchRecords() {
    return Math.max(1, READ_BYTES / header.recordBytes());
  }

  private void eachBatch(Batch batch) throws IOException {
    byte[] data = new byte[batchRecords() * header.recordBytes()];
    for (long first = 0; first < records; first += batchRecords()) {
      int count = (int) Math.min(batchRecords(), records - first);
      file.read(header.bytes() + first * header.recordBytes(), data, count * header.recordBytes());
      batch.accept(data, count);
    }
  }

  @Override
  public void read(List<Integer> channels, BlockSink sink) throws IOException {
    List<EdfSignal> chosen = channels.stream().map(signals::get).toList();
    int samples = chosen.get(0).samples();
    if (chosen.stream().anyMatch(signal -> signal.samples() != samples)) {
      throw new IllegalArgumentException("Channels read together must share one rate");
    }
    double[] factors =
        chosen.stream().mapToDouble(s -> ChannelUnit.of(s.unit(), options).factor()).toArray();
    double[][] uv = new double[chosen.size()][batchRecords() * samples];
    eachBatch(
        (data, count) -> {
          for (int c = 0; c < uv.length; c++) {
            EdfSignal signal = chosen.get(c);
            for (int r = 0; r < count; r++) {
              int start = r * header.recordBytes();
              for (int i = 0; i < samples; i++) {
                uv[c][r * samples + i] =
                    signal.physical(signal.digital(data, start, i)) * factors[c];
              }
            }
          }
          sink.accept(uv, count * samples);
        });
  }

  @Override
  public List<Channel> channels() {
    return signals.stream().map(signal -> signal.channel(header.recordSeconds(), options)).toList();
  }

  @Override
  public List<Event> events() {
    return Collections.unmodifiableList(events);
  }

  @Override
  public List<Gap> gaps() {
    return gaps;
  }

  @Override
  public Identity identity() {
    return EdfIdentification.patient(main);
  }

  @Override
  public Optional<LocalDateTime> start() {
    return EdfIdentification.start(main);
  }

  @Override
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
