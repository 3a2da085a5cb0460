package org.hearken.acquisition.link;

import org.hearken.acquisition.FrameSink;

/** Gathers frames into blocks for a sink, and announces each run of stand-ins as a gap. */
public final class FrameBlocks {
  private final FrameSink sink;
  private final int[][] rows;
  private final boolean[] standIns;
  private int filled;
  private long passed;

  public FrameBlocks(FrameSink sink, int leads, int blockFrames) {
    this.sink = sink;
    rows = new int[leads][blockFrames];
    standIns = new boolean[blockFrames];
  }

  /** A frame is a stand-in if any of its counts was not received. */
  public void add(int[] counts, boolean standIn) {
    for (int lead = 0; lead < rows.length; lead++) {
      rows[lead][filled] = counts[lead];
    }
    standIns[filled] = standIn;
    if (++filled == standIns.length) {
      flush();
    }
  }

  /** Marks a break that nothing stands in for, as a gap of no frames. */
  public void interruption() {
    flush();
    sink.gap(passed, 0);
  }

  /** The frames added so far. */
  public long frames() {
    return passed + filled;
  }

  public void flush() {
    int run = 0;
    for (int i = 0; i <= filled; i++) {
      if (i < filled && standIns[i]) {
        run++;
      } else if (run > 0) {
        sink.gap(passed + i - run, run);
        run = 0;
      }
    }
    if (filled > 0) {
      sink.accept(rows, filled);
      passed += filled;
      filled = 0;
    }
  }
}
