package org.hearken.analysis;

import org.hearken.analysis.filters.HighPass;
import org.hearken.analysis.filters.LowPass;
import org.hearken.analysis.filters.SincInterpolator;
import org.hearken.analysis.paradigm.Paradigm;

/** The latest seconds of a channel, resampled to a paradigm's rate and filtered to its band. */
final class FilteredEeg {
  /** A power of two, with room for an onset that is told ten seconds after its sweep. */
  static final int HISTORY_MS = 1 << 14;

  private final HighPass highPass;
  private final LowPass lowPass;
  private final double[] history;
  private final Decimator decimator;
  private final int reachMs;
  private long stored;

  FilteredEeg(double rateHz, Paradigm paradigm) {
    highPass = new HighPass(paradigm.band().lowHz(), paradigm.rateHz());
    lowPass = new LowPass(paradigm.band().highHz(), paradigm.rateHz());
    history = new double[Integer.highestOneBit(2 * paradigm.samples(HISTORY_MS) - 1)];
    int factor = Math.max(1, (int) (rateHz / (2 * paradigm.rateHz())));
    SincInterpolator interpolator =
        new SincInterpolator(rateHz / factor, paradigm.rateHz(), this::store);
    decimator = new Decimator(factor, interpolator);
    reachMs =
        (int)
            (Math.ceil(lowPass.reach() * 1000.0 / paradigm.rateHz())
                + Math.ceil(interpolator.reachMs())
                + 1);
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

  /** Every sample before this one can be cut. */
  long ready() {
    return stored - lowPass.reach();
  }

  /** A stretch of the history. Only what is cut is low-passed, which halves the work. */
  double[] cut(long from, int length) {
    double[] padded = new double[length + 2 * lowPass.reach()];
    for (int i = 0; i < padded.length; i++) {
      long at = from - lowPass.reach() + i;
      padded[i] = at < 0 ? 0 : history[(int) at & (history.length - 1)];
    }
    return lowPass.filter(padded);
  }

  private void store(double uv) {
    history[(int) stored++ & (history.length - 1)] = highPass.next(uv);
  }
}
