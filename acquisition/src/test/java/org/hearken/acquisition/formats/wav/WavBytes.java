package org.hearken.acquisition.formats.wav;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Builds WAV files chunk by chunk, with the faults that the JDK's writer will not make. */
public final class WavBytes {
  private WavBytes() {}

  public static byte[] riff(String id, byte[]... chunks) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    body.writeBytes("WAVE".getBytes(StandardCharsets.US_ASCII));
    Arrays.stream(chunks).forEach(body::writeBytes);
    return chunk(id, body.size(), body.toByteArray());
  }

  public static byte[] chunk(String id, byte[] body) {
    return chunk(id, body.length, Arrays.copyOf(body, body.length + body.length % 2));
  }

  public static byte[] chunk(String id, int statedSize, byte[] body) {
    return fields(8 + body.length)
        .put(id.getBytes(StandardCharsets.US_ASCII))
        .putInt(statedSize)
        .put(body)
        .array();
  }

  /** At 8 kHz; extensible if {@code size} is 40 or more. */
  public static byte[] format(int channels, int width, boolean floating, int size) {
    short tag = (short) (floating ? 3 : 1);
    ByteBuffer body =
        ByteBuffer.allocate(size)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putShort(size >= 40 ? (short) 0xFFFE : tag);
    body.putShort((short) channels).putInt(8000).putInt(8000 * channels * width);
    body.putShort((short) (channels * width)).putShort((short) (8 * width));
    if (size >= 40) {
      body.putShort((short) (size - 18)).putShort((short) (8 * width)).putInt(0).putShort(tag);
    }
    return chunk("fmt ", body.array());
  }

  /** Interleaved samples, as fractions of full scale. */
  public static byte[] samples(double[] values, int width, boolean floating) {
    ByteBuffer data = ByteBuffer.allocate(values.length * width).order(ByteOrder.LITTLE_ENDIAN);
    for (double value : values) {
      long word = Math.round(Math.scalb(value, 8 * width - 1)) + (width == 1 ? 128 : 0);
      if (floating) {
        word = width == 4 ? Float.floatToIntBits((float) value) : Double.doubleToLongBits(value);
      }
      for (int shift = 0; shift < 8 * width; shift += 8) {
        data.put((byte) (word >> shift));
      }
    }
    return data.array();
  }

  public static byte[] rf64(byte[] format, byte[] samples) {
    byte[] sizes = fields(28).putLong(8, samples.length).array();
    return riff("RF64", chunk("ds64", sizes), format, chunk("data", -1, samples));
  }

  private static ByteBuffer fields(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }
}
