package org.hearken.acquisition.link;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.hearken.acquisition.LinkClock;

/** Hands a session device's packets on from their queue, and notices when its link goes quiet. */
public final class Delivery {
  private static final int POLL_MS = 50;

  /** Waiting here as well keeps a pause of this program from being blamed on the link. */
  private static final int EMPTY_POLLS = 5;

  private final LinkCounts counts;
  private final LinkClock clock;
  private volatile boolean quiet;
  private volatile boolean stopped;

  public Delivery(LinkCounts counts, LinkClock clock) {
    this.counts = counts;
    this.clock = clock;
  }

  /** Returns once stopped. {@code tick} follows each packet, and each wait that brought none. */
  public <T> void run(
      BlockingQueue<T> packets, Consumer<T> arrived, Runnable whileQuiet, Runnable tick) {
    int emptyPolls = 0;
    try {
      while (!stopped) {
        T packet = packets.poll(POLL_MS, TimeUnit.MILLISECONDS);
        emptyPolls = packet == null ? emptyPolls + 1 : 0;
        quiet = emptyPolls >= EMPTY_POLLS && counts.quiet() && (quiet || clock.mayBeSilent());
        if (packet != null) {
          arrived.accept(packet);
        } else if (quiet) {
          whileQuiet.run();
        }
        tick.run();
        if (packet != null) {
          clock.handled();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      quiet = true;
    }
  }

  public boolean quiet() {
    return quiet;
  }

  public void stop() {
    stopped = true;
  }
}
