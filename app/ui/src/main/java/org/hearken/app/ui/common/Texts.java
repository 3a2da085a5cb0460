package org.hearken.app.ui.common;

import java.text.MessageFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ResourceBundle;

/** The words of one package, from the {@code texts.properties} beside its classes. */
public final class Texts {
  static final Texts COMMON = of(Texts.class);

  private final ResourceBundle bundle;

  private Texts(ResourceBundle bundle) {
    this.bundle = bundle;
  }

  public static Texts of(Class<?> inPackage) {
    return new Texts(ResourceBundle.getBundle(inPackage.getPackageName() + ".texts"));
  }

  /** Every entry is a {@link MessageFormat} pattern, so its apostrophes are typographic. */
  public String get(String key, Object... values) {
    return MessageFormat.format(bundle.getString(key), values);
  }

  public static String date(LocalDate date) {
    return DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM).format(date);
  }

  public static String dateAndTime(Instant instant) {
    return DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
        .format(instant.atZone(ZoneId.systemDefault()));
  }
}
