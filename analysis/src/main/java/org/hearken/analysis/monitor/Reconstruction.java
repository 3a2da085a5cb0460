package org.hearken.analysis.monitor;

import java.util.function.DoubleConsumer;
import uk.me.berndporr.iirj.ChebyshevI;

/**
 * Smooths a coarsely sampled channel for the eye, as Farshchi et al. (2006) do: ten times the rate,
 * through an 8th-order Chebyshev low-pass at half the original rate.
 */
public final class Reconstruction {
  public static final int FACTOR = 10;

  /** A mote's fastest. Faster channels have more samples than a screen can show. */
  public static final int MOST_RATE_HZ = 1200;

  private static final int ORDER = 8;

  /** The usual one for resampling. */
  private static final double RIPPLE_DB = 0.05;

  /** The join across a loss takes so many samples to leave the filter, and looks like a spike. */
  private static final int SETTLING = 8;

  private final ChebyshevI lowPass = new ChebyshevI();
  private final DoubleConsumer smooth;
  private int unsettled;

  public Reconstruction(DoubleConsumer smooth) {
    this.smooth = smooth;
    lowPass.lowPass(ORDER, FACTOR, 0.5, RIPPLE_DB);
  }

  /** Passes on ten values. A lost sample, which is NaN, stays lost, as do the next few. */
  public void add(double sample) {
    for (int i = 0; i < FACTOR; i++) {
      double value = Double.isNaN(sample) ? sample : lowPass.filter(i == 0 ? FACTOR * sample : 0);
      smooth.accept(unsettled > 0 ? Double.NaN : value);
    }
    unsettled = Double.isNaN(sample) ? SETTLING : Math.max(0, unsettled - 1);
  }
}
