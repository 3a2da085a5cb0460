package org.hearken.acquisition.mica2;

import java.util.ArrayDeque;
import java.util.Deque;
import org.hearken.acquisition.link.LinkCounts;

/** One mote's readings, dealt to its channels. A missing one repeats its channel's last. */
final class MoteTrack {
  private static final int WRAP = 1 << 16;
  private static final int READINGS = MotePacket.READINGS;
  private static final int PER_SECOND = MotePacket.READINGS_PER_SECOND;

  /** A packet no further behind than this is a repeat, not a restart. */
  private static final int REPEAT_READINGS = 4 * READINGS;

  private static final int LONGEST_FILL_READINGS = 60 * PER_SECOND;

  /** A sample of each channel. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Row(int[] counts, boolean standIn, boolean afterBreak) {}

  private final Deque<Row> rows = new ArrayDeque<>();
  private final int[] counts;
  private final LinkCounts link;
  private long next = -1;
  private long firstWhole;
  private long heardNanos;
  private long paddedRows;
  private boolean standIn;
  private boolean broken;

  MoteTrack(int channels, LinkCounts link, long nanos) {
    counts = new int[channels];
    this.link = link;
    heardNanos = nanos;
  }

  void accept(MotePacket packet, long nanos) {
    if (next < 0) {
      start(packet);
    } else if (Math.floorMod(next - packet.taken(), WRAP) <= REPEAT_READINGS
        && silentSeconds(nanos) < 1) {
      return;
    } else {
      resume(packet, silentSeconds(nanos) * PER_SECOND);
    }
    for (int i = 0; i < READINGS; i++) {
      counts[(int) (next % counts.length)] = packet.counts(i);
      advance();
    }
    heardNanos = nanos;
    paddedRows = 0;
    link.packet();
  }

  boolean heard() {
    return next >= 0;
  }

  double silentSeconds(long nanos) {
    return (nanos - heardNanos) / 1e9;
  }

  int waiting() {
    return rows.size();
  }

  Row take() {
    return rows.remove();
  }

  /** Adds stand-ins until so many rows wait, to keep up with the other motes. */
  void padTo(int waiting) {
    for (; rows.size() < waiting; paddedRows++) {
      rows.add(new Row(counts.clone(), true, false));
    }
  }

  private void start(MotePacket packet) {
    next = Math.floorMod(packet.taken() - READINGS, WRAP);
    firstWhole = next + Math.floorMod(-next, counts.length);
    standIn = false;
  }

  /** The time that has passed tells how often the counter wrapped, and whether it can be right. */
  private void resume(MotePacket packet, double elapsedReadings) {
    long missing = Math.floorMod(packet.taken() - READINGS - next, WRAP);
    missing += WRAP * Math.max(0, Math.round((elapsedReadings - missing) / WRAP));
    if (missing % READINGS != 0 || missing > Math.max(WRAP / 2.0, 1.1 * elapsedReadings)) {
      broken = true;
      start(packet);
      return;
    }
    link.lost(missing / READINGS);
    long wholeRows = missing / counts.length;
    long skipped = Math.min(wholeRows, paddedRows);
    if (wholeRows - skipped > LONGEST_FILL_READINGS / counts.length) {
      skipped = wholeRows;
      broken = true;
    }
    next += skipped * counts.length;
    for (long n = skipped * counts.length; n < missing; n++) {
      standIn = true;
      advance();
    }
  }

  private void advance() {
    if (++next % counts.length == 0) {
      if (next > firstWhole) {
        rows.add(new Row(counts.clone(), standIn, broken));
        broken = false;
      }
      standIn = false;
    }
  }
}
