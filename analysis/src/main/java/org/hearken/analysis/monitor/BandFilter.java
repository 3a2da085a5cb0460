package org.hearken.analysis.monitor;

import org.jspecify.annotations.Nullable;
import uk.me.berndporr.iirj.Butterworth;

/** A causal Butterworth high-pass and low-pass. A corner of 0 leaves that one out. */
public final class BandFilter {
  private final @Nullable Butterworth highPass;
  private final @Nullable Butterworth lowPass;
  private double offset = Double.NaN;

  public BandFilter(double rateHz, int order, double highPassHz, double lowPassHz) {
    if (!possible(rateHz, highPassHz, lowPassHz)) {
      throw new IllegalArgumentException("The corners must be in order, and below half the rate");
    }
    highPass = highPassHz > 0 ? new Butterworth() : null;
    lowPass = lowPassHz > 0 ? new Butterworth() : null;
    if (highPass != null) {
      highPass.highPass(order, rateHz, highPassHz);
    }
    if (lowPass != null) {
      lowPass.lowPass(order, rateHz, lowPassHz);
    }
  }

  public static boolean possible(double rateHz, double highPassHz, double lowPassHz) {
    return Math.max(highPassHz, lowPassHz) < rateHz / 2
        && (lowPassHz == 0 || highPassHz < lowPassHz);
  }

  /**
   * It starts as if the first sample had always been there, so an electrode's offset rings nothing.
   */
  public double next(double sample) {
    if (Double.isNaN(sample)) {
      return sample;
    }
    if (Double.isNaN(offset)) {
      offset = sample;
    }
    double value = lowPass == null ? sample - offset : lowPass.filter(sample - offset);
    return highPass == null ? value + offset : highPass.filter(value);
  }
}
