package org.hearken.acquisition.simulation;

/**
 * What the patient has on. It never says what will be played.
 *
 * @param rightOpen false if that ear is blocked, which matters in the sound field only
 * @param aided whether the hearing aids are in, which also matters there only
 */
public record Fitting(Route route, boolean rightOpen, boolean leftOpen, boolean aided) {
  /** How the outputs reach the patient. */
  public enum Route {
    INSERT(50),
    SUPRA_AURAL(40),
    CIRCUMAURAL(40),
    /** Bursts come from a vibrator on their output's side, and steady noise from an insert. */
    BONE(0),
    /** Either output plays from one loudspeaker in front. */
    SOUND_FIELD(0);

    final double interauralAttenuationDb;

    Route(double interauralAttenuationDb) {
      this.interauralAttenuationDb = interauralAttenuationDb;
    }
  }

  /** Both ears open, and no hearing aids. */
  public static Fitting of(Route route) {
    return new Fitting(route, true, true, false);
  }

  boolean open(Side side) {
    return side == Side.RIGHT ? rightOpen : leftOpen;
  }
}
