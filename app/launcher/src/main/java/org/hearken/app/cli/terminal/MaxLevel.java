package org.hearken.app.cli.terminal;

import org.hearken.stimulus.LevelLimits;
import org.hearken.stimulus.Transducer;
import org.jetbrains.annotations.ApiStatus;

/** The {@code --max-level} of a search through inserts. */
@ApiStatus.Internal
public final class MaxLevel {
  private MaxLevel() {}

  /**
   * A ceiling that only other earphones may reach is lowered, and the user is told, so that a
   * script that names an infant's 90 dB HL still runs. Any other value is returned as it is.
   */
  public static double forInserts(double askedDb, LevelLimits limits, Output output) {
    double insertsDb = limits.earphoneCeiling(Transducer.INSERT).value();
    if (askedDb > insertsDb && askedDb <= limits.ceiling().value()) {
      output.progress(
          "An infant's ceiling with inserts is %d dB HL, so the search stops there."
              .formatted(Math.round(insertsDb)));
      return insertsDb;
    }
    return askedDb;
  }
}
