package org.hearken.app.session;

import java.text.MessageFormat;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** What the runner tells the operator. */
final class Messages {
  private static final ResourceBundle TEXT =
      ResourceBundle.getBundle("org.hearken.app.session.messages");

  private Messages() {}

  static String of(String key, @Nullable Object... values) {
    return MessageFormat.format(TEXT.getString(key), values);
  }
}
