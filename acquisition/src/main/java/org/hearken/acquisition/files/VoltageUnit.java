package org.hearken.acquisition.files;

import java.util.Locale;
import java.util.OptionalDouble;

/** The ways in which files spell a unit of voltage. */
final class VoltageUnit {
  private VoltageUnit() {}

  /** Microvolts in one such unit; empty if it is no voltage. */
  static OptionalDouble microvolts(String unit) {
    String name = unit.strip().toLowerCase(Locale.ROOT).replaceFirst("ol(ts?)?$", "");
    return switch (name) {
      case "v" -> OptionalDouble.of(1e6);
      case "mv", "milliv" -> OptionalDouble.of(1e3);
      case "uv", "microv" -> OptionalDouble.of(1);
      case "nv", "nanov" -> OptionalDouble.of(1e-3);
      // Micro is the only prefix outside ASCII, whatever an encoding has made of it.
      default ->
          name.matches("[\\P{ASCII}?]{1,3}v") ? OptionalDouble.of(1) : OptionalDouble.empty();
    };
  }
}
