package org.hearken.patients;

/** Something in a point's runs, at one level, that contradicts a threshold. */
public record ThresholdConflict(Kind kind, double levelDbHl) {
  /** The ways in which runs can contradict a threshold. */
  public enum Kind {
    /** The threshold rests on a response at this level, and the runs there show none. */
    RESPONSE_MISSING,
    /** "No response" rests on an absent run at this level, and there is none. */
    ABSENCE_MISSING,
    /** A run was absent at a level that should have been heard. */
    ABSENT_ABOVE,
    /** A run was present at a level that should not have been heard. */
    RESPONSE_BELOW,
    /** The estimate lies more than 15 dB below this, its quietest response. */
    TOO_FAR_BELOW
  }
}
