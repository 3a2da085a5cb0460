package org.hearken.acquisition;

import java.util.ArrayList;
import java.util.List;

/**
 * What an amplifier declares that it can do.
 *
 * @param lowHz where its pass band begins, as {@code highHz} is where it ends
 * @param stepUv its resolution
 */
public record Capabilities(
    boolean stimulus,
    Timing onsets,
    boolean impedance,
    double lowHz,
    double highHz,
    double stepUv) {
  /** A CAEP lies between these frequencies. */
  static final double CAEP_LOW_HZ = 1;

  static final double CAEP_HIGH_HZ = 30;

  /** A response near threshold is a few microvolts. */
  static final double COARSEST_STEP_UV = 1;

  /** How a sound's onset is found in the samples. */
  public enum Timing {
    LOOPBACK,
    TRIGGER,
    /** From when the sound was handed to the sound card, so late by an unknown amount. */
    SOFTWARE,
    NONE
  }

  /** Why an amplifier is for monitoring only. */
  public enum Shortfall {
    BAND,
    RESOLUTION,
    NO_TRIGGER
  }

  /** Empty if it can run a session. */
  public List<Shortfall> shortfalls() {
    List<Shortfall> found = new ArrayList<>();
    if (lowHz > CAEP_LOW_HZ || highHz < CAEP_HIGH_HZ) {
      found.add(Shortfall.BAND);
    }
    if (stepUv > COARSEST_STEP_UV) {
      found.add(Shortfall.RESOLUTION);
    }
    if (!stimulus || onsets == Timing.NONE) {
      found.add(Shortfall.NO_TRIGGER);
    }
    return found;
  }
}
