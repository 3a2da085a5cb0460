package org.hearken.app.report;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;

/** This package's resource bundle. */
final class Text {
  private static final ResourceBundle BUNDLE =
      ResourceBundle.getBundle("org.hearken.app.report.text");

  private Text() {}

  /** For a report, which reads the same whichever computer made it. */
  static String of(String key, Object... values) {
    return in(Locale.ENGLISH, key, values);
  }

  static String in(Locale locale, String key, Object... values) {
    return new MessageFormat(BUNDLE.getString(key), locale).format(values);
  }
}
