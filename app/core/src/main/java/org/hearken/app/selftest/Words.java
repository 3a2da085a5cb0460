package org.hearken.app.selftest;

import java.math.BigDecimal;
import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;

/** This package's resource bundle, which screen, terminal and report share. */
final class Words {
  private static final ResourceBundle TEXT =
      ResourceBundle.getBundle("org.hearken.app.selftest.words");

  private Words() {}

  static String of(String key, Object... values) {
    return new MessageFormat(TEXT.getString(key), Locale.ENGLISH).format(values);
  }

  static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
