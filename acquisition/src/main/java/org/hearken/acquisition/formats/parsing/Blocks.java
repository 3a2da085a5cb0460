package org.hearken.acquisition.formats.parsing;

import org.hearken.acquisition.files.BlockSink;

/** Gathers samples into blocks for a sink. A block's size does not grow with the channels. */
public final class Blocks {
  private static final int MOST_VALUES = 1 << 18;
  private static final int MOST_FRAMES = 8192;

  private final double[][] uv;
  private final BlockSink sink;
  private int filled;

  public Blocks(int channels, BlockSink sink) {
    this.sink = sink;
    uv = new double[channels][Math.min(MOST_FRAMES, MOST_VALUES / channels)];
  }

  /** How many more frames may be put before {@link #advance}; never 0. */
  public int room() {
    return uv[0].length - filled;
  }

  public void put(int channel, int frame, double value) {
    uv[channel][filled + frame] = value;
  }

  public void advance(int frames) {
    filled += frames;
    if (room() == 0) {
      flush();
    }
  }

  public void flush() {
    if (filled > 0) {
      sink.accept(uv, filled);
      filled = 0;
    }
  }
}
