package org.hearken.acquisition.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * The samples of a WAV file, by position. The JDK's reader cannot seek, and refuses RF64 and files
 * whose writer never filled in their sizes.
 */
final class WavSamples {
  private static final long UNKNOWN_SIZE = 0xFFFFFFFFL;

  private final BinaryFile file;
  private final ByteOrder order;
  private final WavFormat format;
  private final long firstByte;
  private final long frames;
  private final List<String> warnings = new ArrayList<>();
  private boolean cutShort;
  private ByteBuffer buffer = ByteBuffer.allocate(0);

  static boolean begins(String start) {
    return start.matches("(?s)(RIFF|RIFX|RF64|BW64).{4}WAVE.*");
  }

  WavSamples(BinaryFile file) throws IOException {
    this.file = file;
    order = file.text(0, 4).equals("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    WavFormat found = null;
    long longSize = 0;
    long at = 12;
    while (!idAt(at).equals("data")) {
      long size = sizeAt(at);
      if (idAt(at).equals("fmt ")) {
        found = WavFormat.of(fields(at + 8, (int) Math.min(size, 40)));
      } else if (idAt(at).equals("ds64")) {
        longSize = fields(at + 16, 8).getLong();
      }
      at += 8 + size + size % 2;
    }
    if (found == null) {
      throw new BadRecordingException("the WAV file has no format chunk before its samples");
    }
    format = found;
    firstByte = at + 8;
    frames = dataBytes(sizeAt(at) == UNKNOWN_SIZE ? longSize : sizeAt(at)) / format.frameBytes();
    if (frames == 0) {
      throw new BadRecordingException("the WAV file holds no samples");
    }
  }

  private long dataBytes(long stated) throws IOException {
    long held = file.size() - firstByte;
    if (stated <= 0) {
      warnings.add("The WAV header gives no length; read to the end of the file.");
      return held;
    }
    if (stated > held) {
      cutShort = stated != UNKNOWN_SIZE;
      warnings.add("The file is shorter than its header says; read as far as it goes.");
      return held;
    }
    long next = firstByte + stated + stated % 2;
    if (file.size() - next > (long) format.frameBytes() * format.rateHz() && !chunkAt(next)) {
      warnings.add("The file is longer than its header says; the rest was left out.");
    }
    return stated;
  }

  private boolean chunkAt(long at) throws IOException {
    return idAt(at).matches("[\\w ]{4}") && at + 8 + sizeAt(at) <= file.size();
  }

  private String idAt(long at) throws IOException {
    if (at + 8 > file.size()) {
      throw new BadRecordingException("the WAV file ends before its samples begin");
    }
    return file.text(at, 4);
  }

  private long sizeAt(long at) throws IOException {
    return Integer.toUnsignedLong(fields(at + 4, 4).getInt());
  }

  private ByteBuffer fields(long at, int length) throws IOException {
    return ByteBuffer.wrap(file.bytes(at, length)).order(order);
  }

  /** Fills {@code into} with one channel, times {@code fullScale}; gives the frames there were. */
  int read(int channel, long firstFrame, double[] into, double fullScale) throws IOException {
    int count = (int) Math.max(0, Math.min(into.length, frames - firstFrame));
    int frameBytes = format.frameBytes();
    int length = Math.multiplyExact(count, frameBytes);
    if (buffer.capacity() < length) {
      buffer = ByteBuffer.allocate(length).order(order);
    }
    file.read(firstByte + firstFrame * frameBytes, buffer.array(), length);
    for (int i = 0, at = channel * format.width(); i < count; i++, at += frameBytes) {
      into[i] = format.sample(buffer, at) * fullScale;
    }
    return count;
  }

  WavFormat format() {
    return format;
  }

  boolean cutShort() {
    return cutShort;
  }

  long frames() {
    return frames;
  }

  List<String> warnings() {
    return warnings;
  }
}
