package org.hearken.app.clinic;

import java.text.MessageFormat;
import java.util.ResourceBundle;

/** The words of this package's refusals. */
final class Messages {
  private static final ResourceBundle TEXT =
      ResourceBundle.getBundle("org.hearken.app.clinic.messages");

  private Messages() {}

  static String of(String key, Object... values) {
    return MessageFormat.format(TEXT.getString(key), values);
  }
}
