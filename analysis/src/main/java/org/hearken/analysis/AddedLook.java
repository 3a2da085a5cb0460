package org.hearken.analysis;

import org.hearken.analysis.Detector.Finding;

/**
 * A look beyond those that a run planned. The planned looks leave a twentieth of the false rate
 * unspent, and each added one takes half of what is left, so no number of them passes the rate.
 */
final class AddedLook {
  private static final double UNSPENT_SHARE = 0.05;

  private AddedLook() {}

  /** The same p values against the boundaries of the {@code nth} added look, from 1. */
  static Finding of(Look look, int nth, double falseRate) {
    double share = falseRate * UNSPENT_SHARE / Math.pow(2, nth);
    Double templateP = look.templateP();
    if (templateP == null) {
      return new Finding(new Look(look.sweeps(), look.p(), share), look.p() < share);
    }
    double each = share / 2;
    return new Finding(
        new Look(look.sweeps(), look.p(), each, templateP, each),
        look.p() < each || templateP < each);
  }
}
