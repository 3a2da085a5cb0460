package org.hearken.acquisition.esp32;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A datagram: bare samples, frame by frame, with no header and no counter. */
public record Esp32Wire(boolean offsetBinary, boolean littleEndian) {
  public static final Esp32Wire USUAL = new Esp32Wire(true, true);
  public static final int CHANNELS = 16;
  public static final int RATE_HZ = 25_000;
  public static final double STEP_UV = 0.195;

  static final int FRAMES = 32;
  static final int BYTES = 2 * CHANNELS * FRAMES;

  public static final double DATAGRAMS_PER_SECOND = (double) RATE_HZ / FRAMES;

  ByteBuffer wrap(byte[] datagram) {
    return ByteBuffer.wrap(datagram)
        .order(littleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
  }

  /** Turns a word into signed counts, and back: the two codings differ in the top bit. */
  short recode(int value) {
    return (short) (offsetBinary ? value ^ 0x8000 : value);
  }
}
