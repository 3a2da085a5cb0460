package org.hearken.acquisition.cc3200;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import org.hearken.acquisition.LinkClock;

/** Tells a receiver in this process the emulated time, and holds the emulator back for it. */
final class Lockstep implements LinkClock {
  static final int MOST_AHEAD = 4;

  private final Semaphore room = new Semaphore(MOST_AHEAD);
  private final Queue<Long> arrivals = new ConcurrentLinkedQueue<>();
  private volatile long latestNanos;
  private volatile boolean cut;

  /** Waits until the receiver has room for one more datagram, which must then be sent. */
  void announce(long arrivalNanos) throws InterruptedException {
    room.acquire();
    latestNanos = arrivalNanos;
    arrivals.add(arrivalNanos);
  }

  @Override
  public long arrivalNanos() {
    Long next = arrivals.poll();
    return next == null ? latestNanos : next;
  }

  void setCut(boolean cut) {
    this.cut = cut;
  }

  @Override
  public boolean mayBeSilent() {
    return cut;
  }

  @Override
  public void handled() {
    room.release();
  }
}
