package org.hearken.acquisition.simulation;

/** The amplitude of one frequency through a stretch of sound, whatever its phase or polarity. */
final class ToneAmplitude {
  /** Rounding with triangular dither leaves half a count RMS. */
  static final double DITHER_VARIANCE = 0.25;

  private static final double LEVEL_ERROR = 0.03;
  private static final int SHORTEST_WINDOW = 128;
  private static final int LONGEST_WINDOW = 960;

  /** From about 30 dB HL the shape of the rise shows above the dither. */
  private static final double CLEAR_RISE_COUNTS = 10;

  /** Below that, the rise is taken to last the customary 10 ms. */
  private static final double HALF_RISE_FRAMES = 80;

  private final double[] inPhase;
  private final double[] quadrature;
  private final double halfPeriod;
  private final int window;
  private final double[] smooth;
  private final double peakCounts;

  ToneAmplitude(double[] samples, double hz) {
    inPhase = new double[samples.length];
    quadrature = new double[samples.length];
    halfPeriod = Subject.RATE_HZ / (2 * hz);
    Oscillator carrier = new Oscillator(hz, 0);
    for (int i = 0; i < samples.length; i++) {
      inPhase[i] = 2 * samples[i] * carrier.cos();
      quadrature[i] = 2 * samples[i] * carrier.sin();
      carrier.step();
    }
    // A quiet tone needs its whole plateau to stand out of the dither. A louder one is measured
    // over less, so that a short sound, or one with a piece missing, still gets its true level.
    double rough = max(smoothed(wholeHalfPeriods(LONGEST_WINDOW / 2.0), 1));
    double needed = 2 * DITHER_VARIANCE / Math.pow(LEVEL_ERROR * rough, 2);
    window = wholeHalfPeriods(Math.max(SHORTEST_WINDOW, Math.min(LONGEST_WINDOW, needed)));
    smooth = smoothed(window, 1);
    peakCounts = max(smooth);
  }

  double peakCounts() {
    return peakCounts;
  }

  /** Where the sound began to rise, in frames from the start of the stretch. */
  double onsetFrame() {
    if (peakCounts < CLEAR_RISE_COUNTS) {
      return crossing(smooth, peakCounts / 2) - (window - 1) / 2.0 - HALF_RISE_FRAMES;
    }
    // A raised cosine passes 1/4 and 3/4 of its height at one and two thirds of its length.
    int width = wholeHalfPeriods(8);
    double[] sharp = smoothed(width, 2);
    return 2 * crossing(sharp, peakCounts / 4) - crossing(sharp, peakCounts * 3 / 4) - (width - 1);
  }

  /** Averaging over whole half periods cancels the ripple at twice the frequency. */
  private int wholeHalfPeriods(double frames) {
    return (int) Math.round(Math.max(1, Math.rint(frames / halfPeriod)) * halfPeriod);
  }

  private double[] smoothed(int width, int passes) {
    double[] x = inPhase;
    double[] y = quadrature;
    for (int pass = 0; pass < passes; pass++) {
      x = trailingMean(x, width);
      y = trailingMean(y, width);
    }
    double[] magnitude = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      magnitude[i] = Math.sqrt(x[i] * x[i] + y[i] * y[i]);
    }
    return magnitude;
  }

  private static double[] trailingMean(double[] values, int width) {
    double[] mean = new double[values.length];
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += values[i] - (i < width ? 0 : values[i - width]);
      mean[i] = sum / width;
    }
    return mean;
  }

  private static double crossing(double[] values, double level) {
    for (int i = 1; i < values.length; i++) {
      if (values[i] >= level && values[i - 1] < level) {
        return i - (values[i] - level) / (values[i] - values[i - 1]);
      }
    }
    return values.length;
  }

  private static double max(double[] values) {
    double most = 0;
    for (double value : values) {
      most = value > most ? value : most;
    }
    return most;
  }
}
