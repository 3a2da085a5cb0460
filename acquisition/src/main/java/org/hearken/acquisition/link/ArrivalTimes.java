package org.hearken.acquisition.link;

import java.util.Arrays;
import java.util.List;

/** A histogram of the intervals between packets. */
public final class ArrivalTimes {
  /** Where each bin but the last ends. */
  public static final List<Double> EDGES_MS =
      List.of(0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0, 500.0);

  private final long[] counts = new long[EDGES_MS.size() + 1];
  private boolean any;
  private long lastNanos;

  public synchronized void arrived(long nanos) {
    if (any) {
      int bin = 0;
      while (bin < EDGES_MS.size() && (nanos - lastNanos) / 1e6 >= EDGES_MS.get(bin)) {
        bin++;
      }
      counts[bin]++;
    }
    any = true;
    lastNanos = nanos;
  }

  public synchronized List<Long> counts() {
    return Arrays.stream(counts).boxed().toList();
  }
}
