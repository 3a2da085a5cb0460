package org.hearken.acquisition.cc3200;

import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;

/** Ties emulated time to the wall clock, on an absolute schedule so that errors do not add up. */
final class EmulatedTime {
  /** Waits are cut this short, so that a change of speed is soon noticed. */
  private static final long LONGEST_WAIT_NANOS = 20_000_000;

  private final boolean catchesUp;
  private double speed = Double.NaN;
  private long anchorWallNanos;
  private long anchorNanos;
  private long nowNanos;

  /** A real board never waits for a stalled PC: with {@code catchesUp}, lost time is made up. */
  EmulatedTime(boolean catchesUp) {
    this.catchesUp = catchesUp;
  }

  void advanceTo(long nanos, DoubleSupplier wantedSpeed) throws InterruptedException {
    while (true) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      double wanted = wantedSpeed.getAsDouble();
      if (wanted != speed) {
        speed = wanted;
        anchor();
      }
      long wait = (long) ((nanos - anchorNanos) / speed) - (System.nanoTime() - anchorWallNanos);
      if (wait <= 0) {
        nowNanos = nanos;
        if (!catchesUp && wait < -LONGEST_WAIT_NANOS) {
          anchor();
        }
        return;
      }
      LockSupport.parkNanos(Math.min(wait, LONGEST_WAIT_NANOS));
    }
  }

  private void anchor() {
    anchorWallNanos = System.nanoTime();
    anchorNanos = nowNanos;
  }
}
