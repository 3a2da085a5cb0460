package org.hearken.app.monitor;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The queue between a link and the disk: a ring of frames, allocated once, for one thread to put
 * and one to take. Frames that found no room come out as held values, so the count stays the time.
 */
final class Backlog {
  private static final int MOST_SECONDS = 10;
  private static final int LEAST_FRAMES = 1 << 14;
  private static final long MOST_BYTES = 200_000_000;
  private static final int BLOCK_FRAMES = 2048;

  private record Span(long from, long until) {}

  private final int[][] ring;
  private final int capacity;
  private final int[] last;
  private final Queue<Span> gaps = new PriorityQueue<>(Comparator.comparingLong(Span::from));
  private final Deque<Span> overflows = new ArrayDeque<>();
  private int @Nullable [][] held;
  private long stored;
  private long freed;
  private long received;
  private long taken;
  private long overflowed;
  private long peak;
  private boolean closed;

  Backlog(int channels, int capacity) {
    this.capacity = capacity;
    ring = new int[channels][capacity];
    last = new int[channels];
  }

  /** As many frames as a share of the heap allows. */
  static int capacityFor(int channels, int rateHz) {
    long bytes = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 5 * 2);
    return (int)
        Math.min(
            Math.max(LEAST_FRAMES, (long) MOST_SECONDS * rateHz), bytes / Integer.BYTES / channels);
  }

  /** With {@code wait}, blocks until there is room for all; without, never. */
  void put(int[][] counts, int from, int frames, boolean wait) throws InterruptedException {
    for (int done = 0; done < frames; ) {
      int at;
      int run;
      synchronized (this) {
        while (wait && !closed && stored - freed == capacity) {
          wait();
        }
        if (closed) {
          return;
        }
        at = (int) (stored % capacity);
        run = (int) Math.min(Math.min(frames - done, capacity - at), capacity - (stored - freed));
        if (run == 0) {
          overflow(frames - done);
          return;
        }
      }
      for (int c = 0; c < ring.length; c++) {
        System.arraycopy(counts[c], from + done, ring[c], at, run);
      }
      done += run;
      synchronized (this) {
        if (closed) {
          return;
        }
        stored += run;
        received += run;
        peak = Math.max(peak, stored - freed);
        if (wait && stored - freed >= BLOCK_FRAMES) {
          notifyAll();
        }
      }
    }
  }

  synchronized void gap(long firstFrame, long frames) {
    gaps.add(new Span(firstFrame, firstFrame + frames));
  }

  /** The next frames, which stay valid until they are released; null if none wait. */
  synchronized @Nullable Block next() {
    while (!gaps.isEmpty() && gaps.element().until() <= taken) {
      gaps.remove();
    }
    if (taken == received) {
      return null;
    }
    long until = Math.min(received, taken + BLOCK_FRAMES);
    Span overflow = overflows.peek();
    if (overflow != null && overflow.from() <= taken) {
      return new Block(held(), 0, (int) (Math.min(until, overflow.until()) - taken), taken, true);
    }
    if (overflow != null) {
      until = Math.min(until, overflow.from());
    }
    Span gap = gaps.peek();
    boolean inGap = gap != null && gap.from() <= taken;
    if (gap != null) {
      until = Math.min(until, inGap ? gap.until() : gap.from());
    }
    int at = (int) (freed % capacity);
    return new Block(ring, at, (int) Math.min(until - taken, capacity - at), taken, inGap);
  }

  synchronized void release(Block block) {
    Span overflow = overflows.peek();
    if (overflow == null || overflow.from() > taken) {
      Arrays.setAll(last, c -> ring[c][block.from() + block.frames() - 1]);
      freed += block.frames();
      notifyAll();
    } else if (overflow.until() == block.end()) {
      overflows.remove();
    }
    taken = block.end();
  }

  /** Lets small packets gather, so that the taker does not wake for each. */
  @SuppressWarnings("WaitNotInLoop") // Waking early only makes a block smaller.
  synchronized void pause(long millis) throws InterruptedException {
    if (!closed && received - taken < BLOCK_FRAMES) {
      wait(millis);
    }
  }

  /** Nothing more is put. What is here can still be taken. */
  synchronized void close() {
    closed = true;
    notifyAll();
  }

  synchronized long received() {
    return received;
  }

  synchronized long overflowed() {
    return overflowed;
  }

  synchronized double share() {
    return (double) (stored - freed) / capacity;
  }

  synchronized double peakShare() {
    return (double) peak / capacity;
  }

  private void overflow(int frames) {
    boolean goesOn = !overflows.isEmpty() && overflows.getLast().until() == received;
    overflows.add(new Span(goesOn ? overflows.removeLast().from() : received, received + frames));
    received += frames;
    overflowed += frames;
  }

  private int[][] held() {
    int[][] rows = held == null ? new int[ring.length][BLOCK_FRAMES] : held;
    held = rows;
    for (int c = 0; c < rows.length; c++) {
      Arrays.fill(rows[c], last[c]);
    }
    return rows;
  }
}
