package org.hearken.acquisition.cc3200;

import java.util.Arrays;

/** Measures the time between the board's datagrams: a real one has been seen at 61 a second. */
final class Cadence {
  private static final int REMEMBERED = 512;
  private static final int NEEDED = 48;

  private final long[] intervals = new long[REMEMBERED];
  private long count = -1;
  private long lastNanos;
  private volatile double periodNanos = Cc3200Wire.DATAGRAM_NANOS;

  void arrived(long nanos) {
    if (count >= 0) {
      intervals[(int) (count % REMEMBERED)] = nanos - lastNanos;
    }
    lastNanos = nanos;
    count++;
    if (measured() && count % 16 == 0) {
      periodNanos = estimate(Arrays.copyOf(intervals, (int) Math.min(count, REMEMBERED)));
    }
  }

  boolean measured() {
    return count >= NEEDED;
  }

  double periodNanos() {
    return periodNanos;
  }

  private static double estimate(long[] intervals) {
    Arrays.sort(intervals);
    double median = intervals[intervals.length / 2];
    long[] regular =
        Arrays.stream(intervals).filter(t -> Math.abs(t - median) < median / 2).toArray();
    // An outage says nothing of the rate.
    double mean = Arrays.stream(intervals).filter(t -> t < 400_000_000).average().orElse(median);
    // Datagrams that come in lumps have regular intervals too, but far shorter than their mean.
    if (regular.length >= 0.7 * intervals.length && median > mean / 2) {
      return nominalIfWithin(0.01, Arrays.stream(regular).average().orElseThrow());
    }
    return nominalIfWithin(0.25, Math.max(mean, 1));
  }

  private static double nominalIfWithin(double share, double nanos) {
    return Math.abs(nanos / Cc3200Wire.DATAGRAM_NANOS - 1) < share
        ? Cc3200Wire.DATAGRAM_NANOS
        : nanos;
  }
}
