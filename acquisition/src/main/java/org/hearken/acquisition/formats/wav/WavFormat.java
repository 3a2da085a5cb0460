package org.hearken.acquisition.formats.wav;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.formats.parsing.Limit;

/** A WAV file's format chunk: {@code width} bytes to each sample. */
record WavFormat(int channels, int rateHz, int width, int validBits, boolean floating) {
  private static final int PCM = 1;
  private static final int FLOAT = 3;
  private static final int EXTENSIBLE = 0xFFFE;

  static WavFormat of(ByteBuffer chunk, Consumer<String> warnings) throws BadRecordingException {
    if (chunk.limit() < 16) {
      throw new BadRecordingException("the WAV format chunk is cut short");
    }
    int tag = Short.toUnsignedInt(chunk.getShort(0));
    int channels = Short.toUnsignedInt(chunk.getShort(2));
    int rateHz = chunk.getInt(4);
    int frameBytes = Short.toUnsignedInt(chunk.getShort(12));
    int bits = Short.toUnsignedInt(chunk.getShort(14));
    int validBits = bits;
    if (tag == EXTENSIBLE && chunk.limit() >= 28) {
      tag = chunk.getInt(24) & 0xFFFF;
      validBits = chunk.getShort(18) > 0 ? Math.min(bits, chunk.getShort(18)) : bits;
    }
    if (tag != PCM && tag != FLOAT) {
      throw new BadRecordingException(
          "the WAV file is compressed (format " + tag + "); save it as PCM or floating point");
    }
    int width = channels == 0 ? 0 : frameBytes / channels;
    boolean known = tag == FLOAT ? width == 4 || width == 8 : width >= 1 && width <= 8;
    if (!known || rateHz < 1 || width * channels != frameBytes || bits < 1 || bits > 8 * width) {
      throw new BadRecordingException(
          "the WAV header makes no sense: %s channels of %s bits in %s bytes at %s Hz"
              .formatted(channels, bits, frameBytes, rateHz));
    }
    Limit.CHANNELS.check(channels);
    Limit.RATE_HZ.check(rateHz);
    long bytesASecond = Integer.toUnsignedLong(chunk.getInt(8));
    if (bytesASecond != (long) rateHz * frameBytes) {
      warnings.accept(
          "The WAV header's byte rate does not fit its sampling rate; read at " + rateHz + " Hz.");
    }
    return new WavFormat(channels, rateHz, width, validBits, tag == FLOAT);
  }

  int frameBytes() {
    return channels * width;
  }

  /** One count, as a fraction of full scale. Floating point is taken to resolve 24 bits. */
  double step() {
    return Math.scalb(1.0, 1 - (floating ? 24 : Math.min(32, validBits)));
  }

  /** A sample, as a fraction of full scale. */
  double sample(ByteBuffer data, int at) {
    if (floating) {
      double value = width == 4 ? data.getFloat(at) : data.getDouble(at);
      // A NaN is a missing sample to whoever reads these.
      return Math.abs(value) <= Float.MAX_VALUE ? value : Double.NaN;
    }
    return switch (width) {
      case 1 -> (Byte.toUnsignedInt(data.get(at)) - 128) * 0x1p-7;
      case 2 -> data.getShort(at) * 0x1p-15;
      case 3 ->
          (data.order() == ByteOrder.LITTLE_ENDIAN
                  ? Short.toUnsignedInt(data.getShort(at)) | (data.get(at + 2) << 16)
                  : Short.toUnsignedInt(data.getShort(at + 1)) | (data.get(at) << 16))
              * 0x1p-23;
      // Below the top 32 bits there is nothing that an amplifier resolves.
      default ->
          data.getInt(data.order() == ByteOrder.LITTLE_ENDIAN ? at + width - 4 : at) * 0x1p-31;
    };
  }
}
