package org.hearken.stimulus;

import java.text.MessageFormat;
import java.util.ResourceBundle;

/** Words each refusal from the resource bundle. */
final class Refusals {
  private static final ResourceBundle TEXT =
      ResourceBundle.getBundle("org.hearken.stimulus.refusals");

  private Refusals() {}

  static SoundRefusedException of(String key, Object... values) {
    return new SoundRefusedException(MessageFormat.format(TEXT.getString(key), values));
  }
}
