package org.hearken.acquisition.link;

import java.util.concurrent.locks.LockSupport;

/** Holds a stream to a rate. After a delay it catches up, as a device with its own clock would. */
public final class Pace {
  private final long startNanos = System.nanoTime();
  private final double nanosEach;

  /** An infinite rate never waits. */
  public Pace(double perSecond) {
    nanosEach = 1e9 / perSecond;
  }

  /** Returns when so many are due, or when the thread is interrupted. */
  public void await(long count) {
    long left;
    while ((left = (long) (count * nanosEach) - (System.nanoTime() - startNanos)) > 0
        && !Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(left);
    }
  }
}
