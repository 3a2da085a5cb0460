package org.hearken.analysis;

import org.hearken.analysis.filters.LowPass;
import org.hearken.analysis.paradigm.Caep;
import org.hearken.analysis.paradigm.Paradigm;

/** What the filter before the average lets through. */
public final class Passband {
  private Passband() {}

  /** The cortical low-pass's gain for a steady sine. */
  public static double gain(double hz) {
    return gain(Caep.ADULT, hz);
  }

  /** The gain of a paradigm's low-pass for a steady sine. */
  public static double gain(Paradigm paradigm, double hz) {
    return new LowPass(paradigm.band().highHz(), paradigm.rateHz()).gain(hz);
  }
}
