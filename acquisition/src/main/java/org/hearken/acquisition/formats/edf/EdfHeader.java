package org.hearken.acquisition.formats.edf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.Question;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.formats.parsing.BinaryFile;
import org.hearken.acquisition.formats.parsing.HeaderNumber;
import org.hearken.acquisition.formats.parsing.Limit;
import org.hearken.acquisition.formats.parsing.LooseText;

/**
 * The header of an EDF or BDF file.
 *
 * @param main its first 256 bytes, one character each
 * @param bytes where the data records begin
 * @param statedRecords negative if the writer never filled it in
 */
public record EdfHeader(
    String main,
    long bytes,
    long statedRecords,
    double recordSeconds,
    int recordBytes,
    List<EdfSignal> signals) {

  static final String BDF_MARK = (char) 0xFF + "BIOSEMI";
  static final int RECORD_COUNT_AT = 236;
  private static final int BLOCK = 256;
  private static final double LONGEST_RECORD_SECONDS = 1e8;

  public static boolean begins(String start) {
    return start.matches("(?s)0[ \\x00]{7}.*") || start.startsWith(BDF_MARK);
  }

  static EdfHeader read(BinaryFile file, ReadOptions options, Consumer<String> warnings)
      throws IOException {
    if (file.size() < BLOCK) {
      throw new BadRecordingException("the header is cut short");
    }
    String main = file.text(0, BLOCK);
    List<EdfSignal> signals = signals(file, main);
    int recordBytes = signals.stream().mapToInt(EdfSignal::bytes).sum();
    if (recordBytes == 0) {
      throw new BadRecordingException("the header gives no samples in a data record");
    }
    double records = HeaderNumber.parse(main.substring(RECORD_COUNT_AT, 244));
    return new EdfHeader(
        main,
        size(main, signals.size(), file.size(), recordBytes, warnings),
        Double.isNaN(records) ? -1 : (long) records,
        recordSeconds(main, signals, options, warnings),
        recordBytes,
        signals);
  }

  boolean discontinuous() {
    return main.startsWith("DF+D", 193);
  }

  /** Such as a hypnogram, whose records have no duration. */
  boolean annotationsOnly() {
    return signals.stream().allMatch(EdfSignal::annotations);
  }

  private static List<EdfSignal> signals(BinaryFile file, String main) throws IOException {
    long count = HeaderNumber.count(main.substring(252, 256), "number of signals");
    Limit.CHANNELS.check(count);
    if (file.size() < BLOCK * (count + 1)) {
      throw new BadRecordingException("the header is cut short");
    }
    String table = file.text(BLOCK, BLOCK * (int) count);
    List<EdfSignal> signals = new ArrayList<>();
    int offset = 0;
    for (int i = 0; i < count; i++) {
      EdfSignal signal =
          signal(new Fields(table, (int) count, i), offset, main.startsWith(BDF_MARK) ? 3 : 2);
      signals.add(signal);
      offset += signal.bytes();
    }
    return signals;
  }

  /**
   * Where the stated size is not that of the signal table, whole records must tell which is right.
   */
  private static long size(
      String main, int signals, long fileBytes, int recordBytes, Consumer<String> warnings)
      throws BadRecordingException {
    long table = BLOCK * (signals + 1L);
    double stated = HeaderNumber.parse(main.substring(184, 192));
    if (stated == table) {
      return table;
    }
    boolean padded =
        stated > table && stated < fileBytes && (fileBytes - stated) % recordBytes == 0;
    if (padded == ((fileBytes - table) % recordBytes == 0)) {
      throw new BadRecordingException("the header's size does not fit its " + signals + " signals");
    }
    warnings.accept(
        "The header's size does not fit its signals; the file's length showed where it ends.");
    return padded ? (long) stated : table;
  }

  private static double recordSeconds(
      String main, List<EdfSignal> signals, ReadOptions options, Consumer<String> warnings)
      throws BadRecordingException {
    int most =
        signals.stream().filter(s -> !s.annotations()).mapToInt(EdfSignal::samples).max().orElse(0);
    if (most == 0) {
      return 0;
    }
    String field = main.substring(244, 252);
    double seconds = HeaderNumber.parse(field);
    if (!(seconds > 0 && seconds < LONGEST_RECORD_SECONDS)) {
      Double rateHz = options.rateHz();
      if (rateHz == null) {
        throw new BadRecordingException(
            Question.RATE,
            "the header's record duration is %s; give the sampling rate with --rate"
                .formatted(HeaderNumber.quoted(field)));
      }
      warnings.accept("The header gives no sampling rate; the one given is the fastest channel's.");
      seconds = most / rateHz;
    }
    Limit.RATE_HZ.check((long) (most / seconds));
    return seconds;
  }

  /** The signal table is stored field by field, across all the signals. */
  private record Fields(String table, int count, int signal) {
    String at(int offset, int width) {
      int start = offset * count + signal * width;
      // Programs in C end a field with a zero byte, and leave whatever was in memory after it.
      String raw = table.substring(start, start + width).trim().split("\\x00", 2)[0];
      return LooseText.decode(raw).trim();
    }

    double number(int offset) {
      return HeaderNumber.parse(at(offset, 8));
    }
  }

  private static EdfSignal signal(Fields fields, int offset, int width)
      throws BadRecordingException {
    String label = fields.at(0, 16);
    long samples =
        HeaderNumber.count(
            fields.at(216, 8), "samples per record of " + HeaderNumber.quoted(label));
    Limit.RECORD_BYTES.check(offset + samples * width);
    EdfSignal signal =
        new EdfSignal(
            label,
            fields.at(96, 8),
            fields.number(104),
            fields.number(112),
            fields.number(120),
            fields.number(128),
            (int) samples,
            offset,
            width);
    Limit.ANNOTATION_BYTES.check(signal.annotations() ? signal.bytes() : 0);
    return signal;
  }
}
