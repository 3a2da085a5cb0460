package org.hearken.acquisition.esp32;

/**
 * Judges a link that has no counter. A loss makes every later datagram a period late, whereas a
 * delay passes, so the loss is the lateness of the most punctual datagram in a recent stretch.
 */
final class LossEstimate {
  private static final double PERIOD_NANOS = 1e9 / Esp32Wire.DATAGRAMS_PER_SECOND;
  private static final long STRETCH_NANOS = 100_000_000;

  /** Two crystals may differ by this share, which is no loss. */
  private static final double DRIFT = 100e-6;

  private long count;
  private long firstNanos;

  private long stretchNanos;
  private double leastLateness = Double.POSITIVE_INFINITY;
  private double punctual;
  private long lost;
  private long secondNanos;
  private long secondCount;
  private double perSecond;

  synchronized void arrived(long nanos) {
    if (count == 0) {
      firstNanos = nanos;
      stretchNanos = nanos;
      secondNanos = nanos;
    }
    if (nanos - stretchNanos > STRETCH_NANOS) {
      settle();
      stretchNanos = nanos;
    }
    if (count > 0 && nanos > secondNanos) {
      boolean whole = nanos - secondNanos >= 1_000_000_000;
      if (whole || secondCount == 0) {
        perSecond = (count - secondCount) * 1e9 / (nanos - secondNanos);
      }
      if (whole) {
        secondNanos = nanos;
        secondCount = count;
      }
    }
    leastLateness = Math.min(leastLateness, (nanos - firstNanos) / PERIOD_NANOS - count);

    count++;
  }

  /** Ends the current stretch, as when the link has fallen silent. */
  synchronized void settle() {
    if (Double.isInfinite(leastLateness)) {
      return;
    }
    punctual = Math.min(punctual, leastLateness);
    lost = Math.round(leastLateness - punctual);
    double mostDrift = DRIFT * STRETCH_NANOS / PERIOD_NANOS;
    punctual += Math.max(-mostDrift, Math.min(mostDrift, leastLateness - punctual - lost));
    leastLateness = Double.POSITIVE_INFINITY;
  }

  synchronized long lost() {
    return lost;
  }

  /** Over the last whole second. */
  synchronized double perSecond() {
    return perSecond;
  }
}
