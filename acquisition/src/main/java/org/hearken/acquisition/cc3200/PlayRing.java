package org.hearken.acquisition.cc3200;

import java.util.Arrays;

/** The board's queue of audio to play, with the faults of its firmware. */
final class PlayRing {
  static final int SIZE_BYTES = 71_680;
  static final int DMA_BYTES = 512;
  private static final int WATERMARK_BYTES =
      Cc3200Wire.WATERMARK_DATAGRAMS * Cc3200Wire.DATAGRAM_BYTES;

  private final byte[] ring = new byte[SIZE_BYTES];
  private int readAt;
  private int writeAt;
  private boolean playing;
  private long underruns;
  private long overruns;
  private int mostBytes;

  /** The firmware's check for room always passes: the writer laps the reader without a word. */
  void append(byte[] bytes) {
    if (queuedBytes() + bytes.length >= SIZE_BYTES) {
      overruns++;
    }
    int first = Math.min(bytes.length, SIZE_BYTES - writeAt);
    System.arraycopy(bytes, 0, ring, writeAt, first);
    System.arraycopy(bytes, first, ring, 0, bytes.length - first);
    writeAt = (writeAt + bytes.length) % SIZE_BYTES;
    mostBytes = Math.max(mostBytes, queuedBytes());
  }

  /**
   * Gives the next 512 bytes to play. "Empty" means that the pointers are equal, so after a total
   * that is no multiple of 512 the reader steps over the writer and replays old audio.
   */
  void take(byte[] block) {
    if (playing && readAt == writeAt) {
      playing = false;
      underruns++;
    } else if (queuedBytes() >= WATERMARK_BYTES) {
      playing = true;
    }
    if (playing) {
      System.arraycopy(ring, readAt, block, 0, DMA_BYTES);
      readAt = (readAt + DMA_BYTES) % SIZE_BYTES;
    } else {
      Arrays.fill(block, (byte) 0);
    }
  }

  int queuedBytes() {
    return Math.floorMod(writeAt - readAt, SIZE_BYTES);
  }

  int mostBytes() {
    return mostBytes;
  }

  long underruns() {
    return underruns;
  }

  long overruns() {
    return overruns;
  }
}
