package org.hearken.acquisition.cyton;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.hearken.acquisition.LinkClock;
import org.hearken.acquisition.link.LinkCounts;
import org.hearken.acquisition.link.Threads;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads a board's packets on a thread of its own, and opens the port again whenever it is lost. */
final class CytonLink implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(CytonLink.class);

  /** A minute of samples can wait for a slow disk. */
  private static final int BACKLOG = 60 * CytonWire.RATE_HZ;

  /** A board that was switched off and on again says nothing until it is started. */
  private static final long RESTART_AFTER_NANOS = 4_000_000_000L;

  final BlockingQueue<CytonPacket> packets = new ArrayBlockingQueue<>(BACKLOG);

  private final String port;
  private final int triggerAt;
  private final boolean differential;
  private final LinkCounts counts;
  private final LinkClock clock;
  private final LongSupplier audioFrames;
  private final Supplier<CytonBoard.LeadOff> wanted;
  private @Nullable Thread thread;
  private int stream;
  private long heardNanos;
  private volatile boolean closed;

  CytonLink(
      CytonAddress address,
      boolean differential,
      LinkCounts counts,
      LinkClock clock,
      LongSupplier audioFrames,
      Supplier<CytonBoard.LeadOff> wanted) {
    port = address.port();
    triggerAt =
        CytonWire.PIN_AT.getOrDefault(Objects.toString(address.triggerPin()), CytonWire.AUX_AT);
    this.differential = differential;
    this.counts = counts;
    this.clock = clock;
    this.audioFrames = audioFrames;
    this.wanted = wanted;
  }

  void open() throws IOException {
    CytonBoard first = CytonBoard.open(port, differential);
    thread = Threads.start("cyton-link", () -> run(first));
  }

  @Override
  public void close() {
    closed = true;
    Threads.await(thread);
  }

  private void run(CytonBoard first) {
    for (CytonBoard board = first; board != null; board = reopen()) {
      try (CytonBoard open = board) {
        read(open);
      } catch (IOException e) {
        LOG.info("The Cyton's link was lost: {}", e.getMessage());
      }
    }
  }

  private @Nullable CytonBoard reopen() {
    while (!closed) {
      try {
        return CytonBoard.open(port, differential);
      } catch (IOException stillAway) {
        LockSupport.parkNanos(300_000_000);
      }
    }
    return null;
  }

  private void read(CytonBoard board) throws IOException {
    byte[] bytes = new byte[4096];
    CytonBoard.LeadOff applied = CytonBoard.LeadOff.NONE;
    CytonFramer framer = framer(applied);
    while (!closed) {
      CytonBoard.LeadOff next = wanted.get();
      if (next != applied) {
        board.leadOff(next);
        applied = next;
        framer = framer(applied);
      }
      framer.accept(bytes, board.read(bytes));
      if (System.nanoTime() - heardNanos > RESTART_AFTER_NANOS && clock.mayBeSilent()) {
        throw new IOException("the board has stopped sending");
      }
    }
  }

  private CytonFramer framer(CytonBoard.LeadOff leadOff) {
    int number = ++stream;
    heardNanos = System.nanoTime();
    return new CytonFramer(
        bytes -> {
          heardNanos = System.nanoTime();
          counts.packet();
          if (!packets.offer(
              new CytonPacket(
                  CytonPacket.countsOf(bytes, triggerAt),
                  CytonWire.counter(bytes),
                  clock.arrivalNanos(),
                  audioFrames.getAsLong(),
                  number,
                  leadOff))) {
            counts.overflowed();
          }
        },
        counts::corrupt);
  }
}
