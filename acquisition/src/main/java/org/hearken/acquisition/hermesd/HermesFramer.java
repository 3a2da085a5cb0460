package org.hearken.acquisition.hermesd;

import java.nio.ByteBuffer;
import org.hearken.acquisition.link.LinkCounts;

/**
 * Finds frames in bits. Noise passes for a frame several times a second, so one is believed only
 * where a frame was due, or if the next frame follows it.
 */
final class HermesFramer {
  private static final int BITS = HermesFrame.BITS;
  private static final int CYCLE = HermesFrame.CYCLE;

  /** While it hears no signal, the receiver's clock may be off by this share. */
  private static final double DRIFT = 0.001;

  /** Takes each frame, with the number that are missing before it. */
  interface Frames {
    void accept(long frame, long missed);
  }

  private final Frames frames;
  private final LinkCounts counts;
  private ByteBuffer bytes = ByteBuffer.allocate(0);
  private int length;
  private int bit;
  private long skipped;
  private int dueCounter = -1;
  private long found;
  private long lost;
  private long damaged;

  HermesFramer(Frames frames, LinkCounts counts) {
    this.frames = frames;
    this.counts = counts;
  }

  void accept(byte[] more) {
    int kept = length - bit / 8;
    // Spare bytes at the end let any frame be read as one long.
    ByteBuffer joined = ByteBuffer.allocate(kept + more.length + Long.BYTES);
    bytes = joined.put(bytes.array(), bit / 8, kept).put(more);
    length = kept + more.length;
    bit %= 8;
    scan(false);
  }

  /** There are no more bits. */
  void end() {
    scan(true);
    counts.corrupt((skipped % BITS + length * 8L - bit) / BITS);
  }

  private void scan(boolean last) {
    int end = length * 8;
    while (bit + BITS <= end) {
      long frame = frameAt(bit);
      if (HermesFrame.isWhole(frame)) {
        boolean nextHasCome = bit + 2 * BITS <= end;
        if (isDue(frame) || (nextHasCome && follows(frame, frameAt(bit + BITS)))) {
          take(frame);
          continue;
        }
        if (!nextHasCome && !last) {
          break;
        }
      }
      bit++;
      if (++skipped % BITS == 0) {
        damaged++;
      }
    }
    counts.packets(found);
    counts.lost(lost);
    counts.corrupt(damaged);
    found = 0;
    lost = 0;
    damaged = 0;
  }

  private boolean isDue(long frame) {
    return dueCounter >= 0
        && (skipped == 0
            || (skipped % BITS == 0
                && (dueCounter + skipped / BITS) % CYCLE == HermesFrame.counter(frame)));
  }

  private static boolean follows(long frame, long next) {
    return HermesFrame.isWhole(next)
        && HermesFrame.counter(next) == (HermesFrame.counter(frame) + 1) % CYCLE;
  }

  private void take(long frame) {
    int counter = HermesFrame.counter(frame);
    long missed = dueCounter < 0 ? 0 : missed((counter - dueCounter) & (CYCLE - 1));
    // Before the first frame, part of one is only where the capture began.
    if (dueCounter >= 0 && skipped > 0 && skipped < BITS) {
      damaged++;
    }
    frames.accept(frame, missed);
    found++;
    lost += missed;
    dueCounter = (counter + 1) % CYCLE;
    skipped = 0;
    bit += BITS;
  }

  /**
   * The counter gives the loss modulo 16, and the skipped bits its whole cycles. If the two
   * disagree, the bits were no measure of time.
   */
  private long missed(int byCounter) {
    if (skipped == 0) {
      return byCounter;
    }
    double byBits = (double) skipped / BITS;
    long both = byCounter + CYCLE * Math.max(0, Math.round((byBits - byCounter) / CYCLE));
    return Math.abs(both - byBits) <= 1 + DRIFT * byBits ? both : byCounter;
  }

  private long frameAt(int at) {
    return bytes.getLong(at >> 3) << (at & 7) >>> (Long.SIZE - BITS);
  }
}
