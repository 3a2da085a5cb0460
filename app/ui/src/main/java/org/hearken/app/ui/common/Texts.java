package org.hearken.app.ui.common;

import java.text.MessageFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ResourceBundle;
import org.hearken.stimulus.text.Messages;

/**
 * The words of one package, from the {@code messages.properties} beside its classes.
 *
 * @deprecated Hearken's own screens no longer use it.
 */
@Deprecated
public final class Texts {
  private final Class<?> inPackage;

  private Texts(Class<?> inPackage) {
    this.inPackage = inPackage;
  }

  public static Texts of(Class<?> inPackage) {
    return new Texts(inPackage);
  }

  public String get(String key, Object... values) {
    // Another program's own package still has its words under the released name.
    return inPackage.getName().startsWith("org.hearken.")
        ? Messages.ofPackage(inPackage, key, values)
        : MessageFormat.format(
            ResourceBundle.getBundle(inPackage.getPackageName() + ".texts").getString(key), values);
  }

  public static String date(LocalDate date) {
    return Dates.date(date);
  }

  public static String dateAndTime(Instant instant) {
    return Dates.dateAndTime(instant);
  }
}
