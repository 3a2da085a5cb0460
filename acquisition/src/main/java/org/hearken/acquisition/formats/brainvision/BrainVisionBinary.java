package org.hearken.acquisition.formats.brainvision;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.formats.parsing.BinaryFile;
import org.hearken.acquisition.formats.parsing.Blocks;

/** BrainVision samples stored as integers or floats, in either orientation. */
final class BrainVisionBinary implements BrainVisionSamples {
  private static final int READ_BYTES = 1 << 18;

  private enum Format {
    INT_16(2, -Short.MAX_VALUE, Short.MAX_VALUE),
    UINT_16(2, 0, 0xFFFF),
    INT_32(4, -Integer.MAX_VALUE, Integer.MAX_VALUE),
    IEEE_FLOAT_32(4, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
    IEEE_FLOAT_64(8, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    final int width;
    final double lowest;
    final double highest;

    Format(int width, double lowest, double highest) {
      this.width = width;
      this.lowest = lowest;
      this.highest = highest;
    }

    double get(ByteBuffer bytes, int index) {
      return switch (this) {
        case INT_16 -> bytes.getShort(index * width);
        case UINT_16 -> bytes.getShort(index * width) & 0xFFFF;
        case INT_32 -> bytes.getInt(index * width);
        case IEEE_FLOAT_32 -> bytes.getFloat(index * width);
        case IEEE_FLOAT_64 -> bytes.getDouble(index * width);
      };
    }
  }

  private final BinaryFile file;
  private final Format format;
  private final ByteOrder order;
  private final boolean vectorized;
  private final int stored;
  private final long offset;
  private final long frames;
  private final int wholeChannels;

  /**
   * @param stored the number of channels in the file, declared or not
   */
  BrainVisionBinary(
      BinaryFile file, BrainVisionHeader header, int stored, Consumer<String> warnings)
      throws BadRecordingException {
    this.file = file;
    this.stored = stored;
    format =
        Arrays.stream(Format.values())
            .filter(known -> header.is("BinaryFormat", known.name()))
            .findFirst()
            .orElseThrow(
                () -> header.unusable("BinaryFormat", "one of " + List.of(Format.values())));
    for (String key : List.of("ChannelOffset", "SegmentHeaderSize")) {
      if (header.count(key) != 0) {
        throw header.unusable(key, "0");
      }
    }
    // The format applies the byte order to integers only.
    boolean big = header.is("UseBigEndianOrder", "YES") && Double.isFinite(format.highest);
    order = big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    vectorized = header.vectorized() && stored > 1;
    offset = header.count("DataOffset");
    long bytes = Math.max(0, file.size() - offset - header.count("TrailerSize"));
    frames = countFrames(bytes, header.count("DataPoints"), warnings);
    wholeChannels = frames == 0 ? 0 : (int) Math.min(stored, bytes / format.width / frames);
  }

  private long countFrames(long bytes, long stated, Consumer<String> warnings)
      throws BadRecordingException {
    long frameBytes = (long) stored * format.width;
    long whole = bytes / frameBytes;
    boolean even = bytes % frameBytes == 0;
    if (even && (stated == 0 || stated == whole || whole == 0)) {
      return whole;
    }
    // In a vectorized file the length says where each channel begins, so it must be beyond doubt.
    if (vectorized && (stated == 0 || even)) {
      throw new BadRecordingException(
          "the data file's length does not fit the header, so where each channel begins is unknown");
    }

    if (!even && whole >= stated) {
      warnings.accept(
          "The data file ends in bytes that are no whole sample of every channel; left out.");
    }
    return vectorized ? stated : whole;
  }

  @Override
  public long frames() {
    return frames;
  }

  @Override
  public int wholeChannels() {
    return wholeChannels;
  }

  @Override
  public double lowest() {
    return format.lowest;
  }

  @Override
  public double highest() {
    return format.highest;
  }

  @Override
  public void read(int[] channels, double[] factors, Blocks blocks) throws IOException {
    int stride = vectorized ? 1 : stored;
    int most = Math.min(blocks.room(), READ_BYTES / (stride * format.width));
    ByteBuffer bytes = ByteBuffer.allocate(most * stride * format.width).order(order);
    long first = 0;
    while (first < frames) {
      int count = (int) Math.min(Math.min(most, blocks.room()), frames - first);
      for (int c = 0; c < channels.length; c++) {
        if (vectorized || c == 0) {
          long index = vectorized ? channels[c] * frames + first : first * stored;
          file.read(offset + index * format.width, bytes.array(), count * stride * format.width);
        }
        for (int i = 0; i < count; i++) {
          double value = format.get(bytes, vectorized ? i : i * stored + channels[c]) * factors[c];
          blocks.put(c, i, Double.isInfinite(value) ? Double.NaN : value);
        }
      }
      blocks.advance(count);
      first += count;
    }
  }
}
