package org.hearken.acquisition.hermesd;

/**
 * A frame in the low 50 bits of a long, first bit highest: the sync word, four groups of 7 data
 * bits and their checksum, each with a stuffing bit, and a last stuffing bit.
 */
public final class HermesFrame {
  public static final int CHANNELS = 32;
  public static final int RATE_HZ = 30_000;
  public static final double STEP_UV = 1.5;

  /** A frame holds two channels, so this many make one sample of them all. */
  static final int CYCLE = CHANNELS / 2;

  public static final int PER_SECOND = RATE_HZ * CYCLE;

  static final int BITS = 50;

  private static final long SYNC = 0b010101010;
  private static final int SYNC_SHIFT = BITS - 9;
  private static final long STUFFING = 1L << 33 | 1L << 25 | 1L << 17 | 1L << 9 | 1L << 1 | 1L;

  private HermesFrame() {}

  static long of(int counter, int lower, int upper) {
    int data = counter << 24 | (lower & 0xFFF) << 12 | (upper & 0xFFF);
    long frame = SYNC << SYNC_SHIFT;
    for (int n = 0; n < 4; n++) {
      frame |= (long) (data >> (21 - 7 * n) & 0x7F) << (34 - 8 * n);
    }
    frame |= (long) checksum(frame) << 2;
    return frame | (~frame >> 2 & STUFFING);
  }

  /** The sync word can occur inside a frame, so it is not enough. */
  static boolean isWhole(long frame) {
    return frame >> SYNC_SHIFT == SYNC
        && ((frame ^ frame >> 2) & STUFFING) == STUFFING
        && checksum(frame) == group(frame, 4);
  }

  static int counter(long frame) {
    return group(frame, 0) >> 3;
  }

  /** The sample of the channel that the counter names. */
  static int lower(long frame) {
    return data(frame) << 8 >> 20;
  }

  /** The sample of the channel 16 above. */
  static int upper(long frame) {
    return data(frame) << 20 >> 20;
  }

  private static int data(long frame) {
    return group(frame, 0) << 21 | group(frame, 1) << 14 | group(frame, 2) << 7 | group(frame, 3);
  }

  private static int checksum(long frame) {
    return (group(frame, 0) + group(frame, 1) + group(frame, 2) + group(frame, 3)) & 0x7F;
  }

  private static int group(long frame, int n) {
    return (int) (frame >> (34 - 8 * n)) & 0x7F;
  }
}
