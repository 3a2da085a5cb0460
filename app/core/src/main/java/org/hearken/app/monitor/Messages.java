package org.hearken.app.monitor;

import java.text.MessageFormat;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** What the monitor tells its operator. */
final class Messages {
  private static final ResourceBundle TEXT =
      ResourceBundle.getBundle("org.hearken.app.monitor.messages");

  private Messages() {}

  static String of(String key, @Nullable Object... values) {
    return MessageFormat.format(TEXT.getString(key), values);
  }
}
