package org.hearken.acquisition.cc3200;

/** The fixed facts of the board's datagrams: bare 16-bit little-endian stereo PCM, both ways. */
final class Cc3200Wire {
  static final int RATE_HZ = 16_000;
  static final int DATAGRAM_BYTES = 1024;
  static final int DATAGRAM_FRAMES = 256;
  static final long DATAGRAM_NANOS = 16_000_000;
  static final double DATAGRAMS_PER_SECOND = 1e9 / DATAGRAM_NANOS;

  /** The board plays nothing until this many datagrams (480 ms) have gathered. */
  static final int WATERMARK_DATAGRAMS = 30;

  private Cc3200Wire() {}
}
