package org.hearken.acquisition.cc3200;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.hearken.acquisition.simulation.LinkFaults;

/** One direction of the emulated wireless link. Times are emulated nanoseconds. */
final class FaultyLink<T> {
  private record InFlight<T>(long dueNanos, long serial, T datagram) {}

  private final LinkFaults faults;
  private final SplittableRandom random;
  private final PriorityQueue<InFlight<T>> inFlight =
      new PriorityQueue<>(
          Comparator.<InFlight<T>>comparingLong(InFlight::dueNanos)
              .thenComparingLong(InFlight::serial));
  private long sent;
  private long lost;
  private long lastDueNanos;

  FaultyLink(LinkFaults faults, SplittableRandom random) {
    this.faults = faults;
    this.random = random;
  }

  void send(T datagram, long nowNanos) {
    sent++;
    if (random.nextDouble() < faults.loss()) {
      lost++;
      return;
    }
    long dueNanos;
    if (random.nextDouble() < faults.reordering()) {
      // Just later than the next datagram of a steady stream can be.
      dueNanos =
          nowNanos + Cc3200Wire.DATAGRAM_NANOS + nanos(faults.delayMs() + faults.jitterMs() + 1);
    } else {
      long transit = nanos(faults.delayMs() + faults.jitterMs() * random.nextDouble());
      lastDueNanos = Math.max(lastDueNanos, nowNanos + transit);
      dueNanos = lastDueNanos;
    }
    inFlight.add(new InFlight<>(dueNanos, sent, datagram));
  }

  /** When the next datagram arrives; the end of time if none is on its way. */
  long nextDueNanos() {
    InFlight<T> next = inFlight.peek();
    return next == null ? Long.MAX_VALUE : next.dueNanos();
  }

  T take() {
    return inFlight.remove().datagram();
  }

  void loseAll() {
    lost += inFlight.size();
    inFlight.clear();
  }

  long sent() {
    return sent;
  }

  long lost() {
    return lost;
  }

  private static long nanos(double ms) {
    return Math.round(ms * 1e6);
  }
}
