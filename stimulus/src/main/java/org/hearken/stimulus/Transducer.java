package org.hearken.stimulus;

/** What turns the signal into sound. */
public enum Transducer {
  INSERT,
  SUPRA_AURAL,
  CIRCUMAURAL,
  BONE,
  SOUND_FIELD;

  public boolean isEarphone() {
    return this != BONE && this != SOUND_FIELD;
  }
}
