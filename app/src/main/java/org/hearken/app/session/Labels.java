package org.hearken.app.session;

import java.math.BigDecimal;
import java.util.Locale;
import org.hearken.stimulus.Ear;

/** The names of stimuli in recordings. They hold no comma, so that a list of them can be typed. */
final class Labels {
  private Labels() {}

  static String tone(Ear ear, int hz, double level, String unit) {
    String db = BigDecimal.valueOf(level).stripTrailingZeros().toPlainString();
    return ear.name().toLowerCase(Locale.ROOT) + " " + hz + " Hz " + db + " " + unit;
  }
}
