package org.hearken.stimulus;

import org.hearken.stimulus.text.Messages;

/** A sound that will not be played. The message is for the operator, and names the limit. */
public final class SoundRefusedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public SoundRefusedException(String message) {
    super(message);
  }

  static SoundRefusedException of(String key, Object... values) {
    return new SoundRefusedException(Messages.of(key, values));
  }
}
