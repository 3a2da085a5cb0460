package org.hearken.acquisition.link;

import org.hearken.acquisition.LinkHealth;

/** Keeps a link's counts, and judges it by them. */
public final class LinkCounts {
  private static final long QUIET_AFTER_NANOS = 1_000_000_000;

  private static final int LOSSY_FOR_SECONDS = 5;

  private final long lossyForPackets;

  private long packets;
  private long lost;
  private long corrupt;
  private long foreign;
  private long overflowed;
  private long lossyUntil;
  private long lastHeardNanos;

  public LinkCounts(double nominalPacketsPerSecond) {
    lossyForPackets = (long) (LOSSY_FOR_SECONDS * nominalPacketsPerSecond);
  }

  public synchronized void packet() {
    packets++;
    lastHeardNanos = System.nanoTime();
  }

  public synchronized void packets(long count) {
    if (count > 0) {
      packets += count;
      lastHeardNanos = System.nanoTime();
    }
  }

  public synchronized void corrupt() {
    corrupt++;
  }

  public synchronized void corrupt(long count) {
    corrupt += count;
  }

  public synchronized void lost(long change) {
    lost += change;
    if (change > 0) {
      lossyUntil = packets + lossyForPackets;
    }
  }

  public synchronized void foreign() {
    foreign++;
  }

  public synchronized void overflowed() {
    overflowed++;
  }

  public synchronized boolean quiet() {
    return packets > 0 && System.nanoTime() - lastHeardNanos > QUIET_AFTER_NANOS;
  }

  public synchronized LinkHealth health(boolean quiet, double packetsPerSecond) {
    LinkHealth.State state;
    if (packets == 0) {
      state = LinkHealth.State.WAITING;
    } else if (quiet) {
      state = LinkHealth.State.QUIET;
    } else {
      state = packets < lossyUntil ? LinkHealth.State.LOSSY : LinkHealth.State.GOOD;
    }
    return new LinkHealth(state, packets, lost, corrupt, foreign, overflowed, packetsPerSecond);
  }
}
