package org.hearken.analysis;

/** What the filter before the average lets through. */
public final class Passband {
  private Passband() {}

  /** The low-pass's gain for a steady sine. */
  public static double gain(double hz) {
    return hz >= 500 ? 0 : LowPass.gain(hz);
  }
}
