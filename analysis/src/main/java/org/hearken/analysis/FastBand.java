package org.hearken.analysis;

/**
 * The power above the EEG's band, a millisecond at a time, for the latest seconds. A sound that
 * leaks into the leads shows here whatever its polarity, and a cortical response never does.
 */
final class FastBand {
  static final int BIN_MS = 10;

  /** Keeps the logarithm of a noiseless channel finite. */
  private static final double LEAST_UV2 = 0.01;

  /** Faster samples are thinned with no filter, which folds a sound but keeps its power. */
  private final int stride;

  private final double rateHz;
  private final AboveEeg filter;
  private final float[] power = new float[FilteredEeg.HISTORY_MS];
  private int nextKept;
  private long samples;
  private long ms;
  private long msEndSample;
  private double squares;
  private int count;

  FastBand(double inputRateHz) {
    stride = (int) Math.max(1, inputRateHz / SweepStream.ENOUGH_RATE_HZ);
    rateHz = inputRateHz / stride;
    filter = new AboveEeg(rateHz);
    msEndSample = (long) Math.ceil(rateHz / 1000);
  }

  /** Overwrites the samples. */
  void accept(double[] uv, int given) {
    int length = stride == 1 ? given : thin(uv, given);
    filter.filter(uv, length);
    for (int from = 0; from < length; ) {
      int taken = (int) Math.min(length - from, msEndSample - samples);
      addSquares(uv, from, from + taken);
      from += taken;
      count += taken;
      samples += taken;
      if (samples >= msEndSample) {
        closeMilliseconds();
      }
    }
  }

  /** The natural logarithm of each bin's power, which one burst of muscle hardly moves. */
  double[] cut(long fromMs, int lengthMs) {
    double[] bins = new double[lengthMs / BIN_MS];
    for (int bin = 0; bin < bins.length; bin++) {
      double sum = 0;
      for (int i = 0; i < BIN_MS; i++) {
        sum += power[FilteredEeg.slot(fromMs + (long) bin * BIN_MS + i)];
      }
      bins[bin] = StrictMath.log(sum / BIN_MS + LEAST_UV2);
    }
    return bins;
  }

  private void addSquares(double[] uv, int from, int to) {
    double sum = squares;
    for (int i = from; i < to; i++) {
      sum += uv[i] * uv[i];
    }
    squares = sum;
  }

  private int thin(double[] uv, int length) {
    int kept = 0;
    int at = nextKept;
    for (; at < length; at += stride) {
      uv[kept++] = uv[at];
    }
    nextKept = at - length;
    return kept;
  }

  /** Below 1 kHz, one sample stands for several milliseconds. */
  private void closeMilliseconds() {
    while (samples >= msEndSample) {
      power[FilteredEeg.slot(ms++)] = (float) (squares / count);
      msEndSample = (long) Math.ceil((ms + 1) * rateHz / 1000);
    }
    squares = 0;
    count = 0;
  }
}
