package org.hearken.acquisition.cc3200;

import org.hearken.acquisition.LinkHealth;

/** Keeps a link's counts, and judges it by them. */
final class LinkCounts {
  private static final long QUIET_AFTER_NANOS = 1_000_000_000;

  /** A link is lossy for five seconds after it loses anything. */
  private static final int LOSSY_FOR_PACKETS = 312;

  private long packets;
  private long lost;
  private long corrupt;
  private long foreign;
  private long overflowed;
  private long lossyUntil;
  private long lastHeardNanos;

  synchronized void packet() {
    packets++;
    lastHeardNanos = System.nanoTime();
  }

  synchronized void lost(int change) {
    lost += change;
    if (change > 0) {
      lossyUntil = packets + LOSSY_FOR_PACKETS;
    }
  }

  synchronized void corrupt() {
    corrupt++;
  }

  synchronized void foreign() {
    foreign++;
  }

  synchronized void overflowed() {
    overflowed++;
  }

  synchronized boolean quiet() {
    return packets > 0 && System.nanoTime() - lastHeardNanos > QUIET_AFTER_NANOS;
  }

  synchronized LinkHealth health(boolean quiet, double packetsPerSecond) {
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
