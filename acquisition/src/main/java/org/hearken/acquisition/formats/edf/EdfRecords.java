package org.hearken.acquisition.formats.edf;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.hearken.acquisition.formats.parsing.BinaryFile;

/** One pass over the data records: small ones are read many at a time, and large ones in pieces. */
final class EdfRecords {
  private static final int BATCH_BYTES = 1 << 18;

  private final BinaryFile file;
  private final EdfHeader header;
  private byte[] data = new byte[0];
  private long from;
  private int held;

  EdfRecords(BinaryFile file, EdfHeader header) {
    this.file = file;
    this.header = header;
  }

  /**
   * Puts a signal's samples, from its {@code first} in the record, at the start of {@code into}.
   */
  void digital(long record, EdfSignal signal, int first, int count, int[] into) throws IOException {
    int width = signal.width();
    int at = locate(record, signal.offset() + first * width, count * width);
    for (int i = 0; i < count; i++, at += width) {
      into[i] =
          width == 2
              ? (data[at] & 0xFF) | (data[at + 1] << 8)
              : (data[at] & 0xFF) | ((data[at + 1] & 0xFF) << 8) | (data[at + 2] << 16);
    }
  }

  /** An annotation signal's bytes, one character each, without the zeros that pad them. */
  String text(long record, EdfSignal signal) throws IOException {
    int at = locate(record, signal.offset(), signal.bytes());
    int length = signal.bytes();
    while (length > 0 && data[at + length - 1] == 0) {
      length--;
    }
    return new String(data, at, length, StandardCharsets.ISO_8859_1);
  }

  private int locate(long record, int offset, int length) throws IOException {
    long start = header.bytes() + record * header.recordBytes();
    if (start + offset < from || start + offset + length > from + held) {
      boolean small = header.recordBytes() <= BATCH_BYTES;
      from = small ? start : start + offset;
      held = small ? (int) Math.min(BATCH_BYTES, file.size() - start) : length;
      data = data.length < held ? new byte[held] : data;
      file.read(from, data, held);
    }
    return (int) (start + offset - from);
  }
}
