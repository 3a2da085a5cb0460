package org.hearken.acquisition.mica2;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.function.Consumer;

/** TinyOS 1.x serial framing: a flag, the escaped content and its CRC, and a flag. */
final class TosFramer {
  static final int BAUD = 57_600;
  static final byte ACK = 0x40;
  static final byte DATA_TO_ACK = 0x41;
  static final byte DATA = 0x42;

  private static final byte FLAG = 0x7E;
  private static final byte ESCAPE = 0x7D;
  private static final int FLIP = 0x20;
  private static final int CRC_BYTES = 2;

  /** Type, token, message header, the longest payload and the CRC. */
  private final byte[] frame = new byte[2 + 5 + 255 + CRC_BYTES];

  private final Consumer<byte[]> frames;
  private final Runnable corrupt;
  private int length;
  private boolean escaped;
  private boolean sawFlag;

  /** Each good frame is passed on from its type to the end of its payload. */
  TosFramer(Consumer<byte[]> frames, Runnable corrupt) {
    this.frames = frames;
    this.corrupt = corrupt;
  }

  static byte[] framed(byte... content) {
    int crc = crc(content, content.length);
    byte[] whole = Arrays.copyOf(content, content.length + CRC_BYTES);
    whole[content.length] = (byte) crc;
    whole[content.length + 1] = (byte) (crc >> 8);
    ByteArrayOutputStream wire = new ByteArrayOutputStream();
    wire.write(FLAG);
    for (byte b : whole) {
      if (b == FLAG || b == ESCAPE) {
        wire.write(ESCAPE);
        wire.write(b ^ FLIP);
      } else {
        wire.write(b);
      }
    }
    wire.write(FLAG);
    return wire.toByteArray();
  }

  /** CRC-16/XMODEM. */
  static int crc(byte[] bytes, int count) {
    int crc = 0;
    for (int i = 0; i < count; i++) {
      crc ^= (bytes[i] & 0xFF) << 8;
      for (int bit = 0; bit < 8; bit++) {
        crc = ((crc & 0x8000) == 0 ? crc << 1 : crc << 1 ^ 0x1021) & 0xFFFF;
      }
    }
    return crc;
  }

  void accept(byte[] bytes, int count) {
    for (int i = 0; i < count; i++) {
      if (bytes[i] == FLAG) {
        finish();
      } else if (bytes[i] == ESCAPE && !escaped) {
        escaped = true;
      } else {
        if (length == frame.length) {
          corrupt.run();
          length = 0;
        }
        frame[length++] = (byte) (escaped ? bytes[i] ^ FLIP : bytes[i]);
        escaped = false;
      }
    }
  }

  private void finish() {
    int content = length - CRC_BYTES;
    // Zeros, which a broken line reads as, are their own CRC; no type is zero.
    if (content > 0
        && !escaped
        && frame[0] != 0
        && crc(frame, content) == ((frame[content] & 0xFF) | (frame[content + 1] & 0xFF) << 8)) {
      frames.accept(Arrays.copyOf(frame, content));
    } else if (sawFlag && (length > 0 || escaped)) {
      // What precedes the first flag is only the end of a frame that began before we listened.
      corrupt.run();
    }
    sawFlag = true;
    escaped = false;
    length = 0;
  }
}
