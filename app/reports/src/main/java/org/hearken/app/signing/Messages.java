package org.hearken.app.signing;

import java.text.MessageFormat;
import java.util.ResourceBundle;

/** What the signer is told. */
final class Messages {
  private static final ResourceBundle TEXT =
      ResourceBundle.getBundle("org.hearken.app.signing.messages");

  private Messages() {}

  static String of(String key, Object... values) {
    return MessageFormat.format(TEXT.getString(key), values);
  }
}
