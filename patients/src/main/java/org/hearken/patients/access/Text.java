package org.hearken.patients.access;

import java.text.MessageFormat;
import java.util.ResourceBundle;

/** This package's resource bundle. */
final class Text {
  private static final ResourceBundle BUNDLE =
      ResourceBundle.getBundle("org.hearken.patients.access.text");

  private Text() {}

  static String of(String key, Object... values) {
    return MessageFormat.format(BUNDLE.getString(key), values);
  }
}
