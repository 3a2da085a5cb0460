package org.hearken.app.importing;

import java.text.MessageFormat;
import java.util.ResourceBundle;

/** The words of an import. */
final class Text {
  private static final ResourceBundle BUNDLE =
      ResourceBundle.getBundle("org.hearken.app.importing.text");

  private Text() {}

  static String of(String key, Object... values) {
    return MessageFormat.format(BUNDLE.getString(key), values);
  }
}
