package org.hearken.acquisition.formats.wav;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.formats.parsing.BinaryFile;

/** Where a WAV file's samples lie, and in what format. {@code statedBytes} is 0 if not given. */
record WavChunks(WavFormat format, ByteOrder order, long firstByte, long statedBytes) {
  private static final long UNKNOWN_SIZE = 0xFFFFFFFFL;
  private static final int MOST_CHUNKS = 10_000;

  /** The RIFF size is not used: writers that were stopped, or wrote to a pipe, get it wrong. */
  static WavChunks of(BinaryFile file, Consumer<String> warnings) throws IOException {
    ByteOrder order =
        file.text(0, 4).equals("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    WavFormat format = null;
    long longSize = 0;
    long firstByte = 0;
    long stated = 0;
    long at = 12;
    for (int chunk = 0; at + 8 <= file.size() && (format == null || firstByte == 0); chunk++) {
      if (chunk == MOST_CHUNKS) {
        throw new BadRecordingException(
            "the WAV file has more than the limit of 10,000 chunks before its samples");
      }
      long size = Integer.toUnsignedLong(fields(file, order, at + 4, 4).getInt());
      switch (file.text(at, 4)) {
        case "fmt " ->
            format = WavFormat.of(fields(file, order, at + 8, (int) Math.min(size, 40)), warnings);
        case "ds64" -> longSize = fields(file, order, at + 16, 8).getLong();
        case "data" -> {
          firstByte = at + 8;
          stated = size == UNKNOWN_SIZE ? Math.max(0, longSize) : size;
        }
        default -> {}
      }
      at = after(file, order, at + 8, size);
    }
    if (firstByte == 0) {
      throw new BadRecordingException("the WAV file ends before its samples begin");
    }
    if (format == null) {
      throw new BadRecordingException("the WAV file has no format chunk");
    }
    return new WavChunks(format, order, firstByte, stated);
  }

  /** A byte of padding should follow a chunk of odd size, but some writers leave it out. */
  private static long after(BinaryFile file, ByteOrder order, long first, long size)
      throws IOException {
    long end = first + size;
    boolean unpadded =
        size % 2 == 1
            && end + 8 <= file.size()
            && (file.text(end, 4).matches("fmt |data") || chunkAt(file, order, end));
    return unpadded ? end : end + size % 2;
  }

  /** Whether what follows the stated samples is neither another chunk nor a tag. */
  boolean overlong(BinaryFile file) throws IOException {
    long next = after(file, order, firstByte, statedBytes);
    return next + 8 <= file.size()
        && !chunkAt(file, order, next)
        && !file.text(next, 3).matches("TAG|ID3");
  }

  private static boolean chunkAt(BinaryFile file, ByteOrder order, long at) throws IOException {
    long size = Integer.toUnsignedLong(fields(file, order, at + 4, 4).getInt());
    return file.text(at, 4).matches("\\w[\\w ]{3}") && at + 8 + size <= file.size();
  }

  private static ByteBuffer fields(BinaryFile file, ByteOrder order, long at, int length)
      throws IOException {
    return ByteBuffer.wrap(file.bytes(at, length)).order(order);
  }
}
