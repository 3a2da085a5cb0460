package org.hearken.acquisition.cyton;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds packets in the line's bytes. They have no checksum, so noise can look like one: a packet is
 * believed when its counter and footer follow the last one's, or the next one's follow it.
 */
final class CytonFramer {
  /** So few lost packets are likelier than noise with the right header, footer and counter. */
  private static final int LIKELY_STEP = 4;

  private static final int SIZE = CytonWire.PACKET_BYTES;

  private final Consumer<byte[]> packets;
  private final Runnable garbage;
  private final byte[] held = new byte[2 * SIZE];
  private int length;
  private byte @Nullable [] last;
  private boolean skipping;

  /** {@code garbage} is told once of each unbroken stretch of bytes that are no packet. */
  CytonFramer(Consumer<byte[]> packets, Runnable garbage) {
    this.packets = packets;
    this.garbage = garbage;
  }

  void accept(byte[] bytes, int count) {
    for (int i = 0; i < count; i++) {
      held[length++] = bytes[i];
      boolean decided = true;
      while (decided && length >= SIZE) {
        decided = decide();
      }
    }
  }

  /** Takes a packet or skips a byte, unless that must wait for more. */
  private boolean decide() {
    if (framed(0)) {
      boolean believed = followsLast();
      if (!believed && length < 2 * SIZE) {
        return false;
      }
      if (believed || (framed(SIZE) && step(held[1], held[SIZE + 1]) <= LIKELY_STEP)) {
        byte[] packet = Arrays.copyOf(held, SIZE);
        last = packet;
        skipping = false;
        drop(SIZE);
        packets.accept(packet);
        return true;
      }
    }
    if (!skipping) {
      garbage.run();
    }
    skipping = true;
    drop(1);
    return true;
  }

  private boolean followsLast() {
    return last != null
        && held[CytonWire.FOOTER_AT] == last[CytonWire.FOOTER_AT]
        && step(last[1], held[1]) <= LIKELY_STEP;
  }

  private boolean framed(int at) {
    int footer = held[at + CytonWire.FOOTER_AT] & 0xFF;
    return (held[at] & 0xFF) == CytonWire.HEADER && footer >= 0xC0 && footer <= 0xC6;
  }

  /** From 1 to 256. */
  static int step(int from, int to) {
    return ((to - from - 1) & 0xFF) + 1;
  }

  private void drop(int bytes) {
    length -= bytes;
    System.arraycopy(held, bytes, held, 0, length);
  }
}
