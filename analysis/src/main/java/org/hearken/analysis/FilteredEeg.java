package org.hearken.analysis;

/** The latest seconds of a channel, resampled to 1 kHz and filtered. */
final class FilteredEeg {
  /** A power of two, with room for an onset that is told ten seconds after its sweep. */
  static final int HISTORY_MS = 1 << 14;

  private static final double LEAST_DECIMATED_RATE_HZ = 2000;

  private final HighPass highPass = new HighPass();
  private final double[] history = new double[HISTORY_MS];
  private final Decimator decimator;
  private final int reachMs;
  private long storedMs;

  FilteredEeg(double rateHz) {
    int factor = Math.max(1, (int) (rateHz / LEAST_DECIMATED_RATE_HZ));
    SincInterpolator interpolator = new SincInterpolator(rateHz / factor, this::store);
    decimator = new Decimator(factor, interpolator);
    reachMs = LowPass.REACH_MS + (int) Math.ceil(interpolator.reachMs()) + 1;
  }

  /** The place of a millisecond in an array of {@link #HISTORY_MS} that is used as a ring. */
  static int slot(long ms) {
    return (int) (ms & (HISTORY_MS - 1));
  }

  void accept(double[] uv, int count) {
    decimator.accept(uv, count);
  }

  /** How far to either side the resampler and the low-pass spread a raw sample. */
  int reachMs() {
    return reachMs;
  }

  /** Everything before this time can be cut. */
  long readyMs() {
    return storedMs - LowPass.REACH_MS;
  }

  /** A stretch of the history. Only what is cut is low-passed, which halves the work. */
  double[] cut(long fromMs, int lengthMs) {
    double[] padded = new double[lengthMs + 2 * LowPass.REACH_MS];
    for (int i = 0; i < padded.length; i++) {
      long ms = fromMs - LowPass.REACH_MS + i;
      padded[i] = ms < 0 ? 0 : history[slot(ms)];
    }
    return LowPass.filter(padded);
  }

  private void store(double uv) {
    history[slot(storedMs++)] = highPass.next(uv);
  }
}
