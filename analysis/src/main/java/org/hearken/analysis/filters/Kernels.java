package org.hearken.analysis.filters;

/** The parts of a windowed-sinc filter. StrictMath gives the same bits on every computer. */
final class Kernels {
  private Kernels() {}

  static double sinc(double x) {
    return x == 0 ? 1 : StrictMath.sin(Math.PI * x) / (Math.PI * x);
  }

  /** The Hamming window, for {@code edge} from -1 to 1. */
  static double hamming(double edge) {
    return 0.54 + 0.46 * StrictMath.cos(Math.PI * edge);
  }

  /** The Kaiser window, not normalised, for {@code edge} from -1 to 1: a Bessel I0 series. */
  static double kaiser(double edge, double beta) {
    double quarterSquare = beta * beta * (1 - edge * edge) / 4;
    double term = 1;
    double sum = 1;
    for (int k = 1; term > 1e-12; k++) {
      term *= quarterSquare / (k * k);
      sum += term;
    }
    return sum;
  }

  static double[] withUnitGain(double[] taps) {
    double gain = 0;
    for (double tap : taps) {
      gain += tap;
    }
    double[] scaled = new double[taps.length];
    for (int i = 0; i < taps.length; i++) {
      scaled[i] = taps[i] / gain;
    }
    return scaled;
  }
}
