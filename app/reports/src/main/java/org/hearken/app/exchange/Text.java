package org.hearken.app.exchange;

import java.text.MessageFormat;
import java.util.ResourceBundle;

/** This package's words. */
final class Text {
  private static final ResourceBundle BUNDLE =
      ResourceBundle.getBundle("org.hearken.app.exchange.text");

  private Text() {}

  static String of(String key, Object... values) {
    return MessageFormat.format(BUNDLE.getString(key), values);
  }
}
