package org.hearken.stimulus;

/** A sound that will not be played. The message is for the operator, and names the limit. */
public final class SoundRefusedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public SoundRefusedException(String message) {
    super(message);
  }
}
