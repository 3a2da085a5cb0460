package org.hearken.analysis;

import uk.me.berndporr.iirj.ChebyshevI;

/**
 * Smooths a coarsely sampled channel for the eye, as Farshchi et al. (2006) do: ten times the rate,
 * through an 8th-order Chebyshev low-pass at half the original rate.
 */
public final class Reconstruction {
  public static final int FACTOR = 10;

  private static final int ORDER = 8;

  /** They do not give theirs. This is the usual one for resampling. */
  private static final double RIPPLE_DB = 0.05;

  private final ChebyshevI lowPass = new ChebyshevI();

  public Reconstruction() {
    lowPass.lowPass(ORDER, FACTOR, 0.5, RIPPLE_DB);
  }

  /** Gives ten values for each of the next samples of one channel. */
  public double[] next(double[] samples, int count) {
    double[] smooth = new double[count * FACTOR];
    for (int i = 0; i < smooth.length; i++) {
      smooth[i] = lowPass.filter(i % FACTOR == 0 ? FACTOR * samples[i / FACTOR] : 0);
    }
    return smooth;
  }
}
