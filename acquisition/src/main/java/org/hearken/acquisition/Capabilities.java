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

  /**
   * Empty if it can run a cortical session.
   *
   * @deprecated what is needed depends on the response: use {@link #shortfalls(double, double,
   *     double)}
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public List<Shortfall> shortfalls() {
    return shortfalls(1, 30, 1);
  }

  /** Empty if it can run a session that needs this band, and steps no coarser than this. */
  public List<Shortfall> shortfalls(double fromHz, double toHz, double coarsestStepUv) {
    List<Shortfall> found = new ArrayList<>();
    if (lowHz > fromHz || highHz < toHz) {
      found.add(Shortfall.BAND);
    }
    if (stepUv > coarsestStepUv) {
      found.add(Shortfall.RESOLUTION);
    }
    if (!stimulus || onsets == Timing.NONE) {
      found.add(Shortfall.NO_TRIGGER);
    }
    return found;
  }
}
