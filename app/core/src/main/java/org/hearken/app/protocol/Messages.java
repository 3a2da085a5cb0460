package org.hearken.app.protocol;

import java.text.MessageFormat;
import java.util.List;
import java.util.ResourceBundle;
import java.util.stream.Collectors;

/** The words of this package's refusals. */
final class Messages {
  private static final ResourceBundle TEXT =
      ResourceBundle.getBundle("org.hearken.app.protocol.messages");

  private Messages() {}

  static String of(String key, Object... values) {
    return MessageFormat.format(TEXT.getString(key), values);
  }

  static String list(List<?> values) {
    return values.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }
}
