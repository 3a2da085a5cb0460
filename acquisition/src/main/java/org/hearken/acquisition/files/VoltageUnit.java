package org.hearken.acquisition.files;

import java.util.Locale;
import java.util.Optional;

/** The units of voltage, and the ways in which files spell them. */
public enum VoltageUnit {
  NANOVOLTS("nV", 1e-3),
  MICROVOLTS("µV", 1),
  MILLIVOLTS("mV", 1e3),
  VOLTS("V", 1e6);

  private final String symbol;
  private final double microvolts;

  VoltageUnit(String symbol, double microvolts) {
    this.symbol = symbol;
    this.microvolts = microvolts;
  }

  public String symbol() {
    return symbol;
  }

  /** Microvolts in one of this unit. */
  public double microvolts() {
    return microvolts;
  }

  public static Optional<VoltageUnit> named(String unit) {
    String name = unit.strip().toLowerCase(Locale.ROOT).replaceFirst("ol(ts?)?$", "");
    return switch (name) {
      case "v" -> Optional.of(VOLTS);
      case "mv", "milliv" -> Optional.of(MILLIVOLTS);
      case "uv", "microv" -> Optional.of(MICROVOLTS);
      case "nv", "nanov" -> Optional.of(NANOVOLTS);
      // Micro is the only prefix outside ASCII, whatever an encoding has made of it.
      default -> name.matches("[\\P{ASCII}?]{1,3}v") ? Optional.of(MICROVOLTS) : Optional.empty();
    };
  }
}
