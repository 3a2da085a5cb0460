package org.hearken.acquisition.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The header of an EDF or BDF file. {@code statedRecords} is -1 while a file is being written. */
record EdfHeader(
    int bytes,
    boolean discontinuous,
    long statedRecords,
    double recordSeconds,
    int recordBytes,
    List<EdfSignal> signals) {

  static final String BDF_MARK = (char) 0xFF + "BIOSEMI";
  static final int RECORD_COUNT_AT = 236;
  private static final int BLOCK = 256;
  private static final long LARGEST_RECORD_BYTES = 1L << 30;

  static boolean begins(String start) {
    return start.startsWith("0       ") || start.startsWith(BDF_MARK);
  }

  static EdfHeader read(BinaryFile file) throws IOException {
    if (file.size() < BLOCK) {
      throw new BadRecordingException("the header is cut short");
    }
    String main = file.text(0, BLOCK);
    int count = (int) number(main.substring(252, 256), "number of signals");
    if (count < 1 || count > 9999) {
      throw new BadRecordingException("the header gives " + count + " signals");
    }
    int bytes = BLOCK * (count + 1);
    if (number(main.substring(184, 192), "size") != bytes) {
      throw new BadRecordingException("the header's size does not fit its " + count + " signals");
    }
    if (file.size() < bytes) {
      throw new BadRecordingException("the header is cut short");
    }
    String table = file.text(BLOCK, bytes - BLOCK);
    int width = main.startsWith(BDF_MARK) ? 3 : 2;
    List<EdfSignal> signals = new ArrayList<>();
    long offset = 0;
    for (int i = 0; i < count; i++) {
      EdfSignal signal = signal(new Fields(table, count, i), (int) offset, width);
      signals.add(signal);
      offset += (long) signal.samples() * width;
      if (offset > LARGEST_RECORD_BYTES) {
        throw new BadRecordingException("the header gives data records of over a gigabyte");
      }
    }
    if (offset == 0) {
      throw new BadRecordingException("the header gives no samples in a data record");
    }
    return new EdfHeader(
        bytes,
        main.startsWith("DF+D", 193),
        (long) number(main.substring(RECORD_COUNT_AT, 244), "number of records"),
        number(main.substring(244, 252), "record duration"),
        (int) offset,
        signals);
  }

  /** The signal table is stored field by field, across all the signals. */
  private record Fields(String table, int count, int signal) {
    String at(int offset, int width) {
      int start = offset * count + signal * width;
      return LooseText.decode(table.substring(start, start + width)).trim();
    }
  }

  private static EdfSignal signal(Fields fields, int offset, int width)
      throws BadRecordingException {
    String label = fields.at(0, 16);
    double samples = number(fields.at(216, 8), "samples per record of " + label);
    if (samples < 0 || samples != Math.rint(samples)) {
      throw new BadRecordingException(
          "the header gives " + fields.at(216, 8) + " samples per record of " + label);
    }
    EdfSignal bare = new EdfSignal(label, "", 0, 0, 0, 0, (int) samples, offset, width);
    return bare.annotations()
        ? bare
        : new EdfSignal(
            label,
            fields.at(96, 8),
            number(fields.at(104, 8), "physical minimum of " + label),
            number(fields.at(112, 8), "physical maximum of " + label),
            number(fields.at(120, 8), "digital minimum of " + label),
            number(fields.at(128, 8), "digital maximum of " + label),
            (int) samples,
            offset,
            width);
  }

  private static double number(String field, String name) throws BadRecordingException {
    String text = field.trim().replace(',', '.');
    if (!text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?")) {
      throw new BadRecordingException(
          "the header's " + name + " is \"" + field.trim() + "\", not a number");
    }
    return Double.parseDouble(text);
  }
}
