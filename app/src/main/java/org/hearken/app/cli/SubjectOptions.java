package org.hearken.app.cli;

import java.util.HashMap;
import java.util.Map;
import org.hearken.acquisition.simulation.ArtificialPatient;
import org.hearken.acquisition.simulation.Audiogram;
import org.hearken.acquisition.simulation.SimulatedPatient;
import org.hearken.acquisition.simulation.Subject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Who an emulated unit is attached to, as a mixin. */
final class SubjectOptions {
  private static final Map<Integer, Double> NORMAL_HEARING = Map.of(1000, 0.0);

  @Option(
      names = "--right",
      paramLabel = "HZ:DB,...",
      description = "The right ear's thresholds in dB HL, such as 500:30,1000:35. Default 0 dB HL.")
  private @Nullable String right;

  @Option(names = "--left", paramLabel = "HZ:DB,...", description = "The left ear's, likewise.")
  private @Nullable String left;

  @Option(
      names = "--artificial",
      paramLabel = "UV",
      arity = "0..1",
      fallbackValue = "10",
      description =
          "Use the bench test's artificial patient, whose sine peaks at UV (10 if left out).")
  private @Nullable Double artificialUv;

  Subject subject(long seed) {
    if (artificialUv == null) {
      return new SimulatedPatient(
          Audiogram.of(thresholds("--right", right), thresholds("--left", left)), seed);
    }
    if (right != null || left != null) {
      throw new BadInputException(
          "--artificial answers every sound, so it takes no --right or --left");
    }
    return new ArtificialPatient(artificialUv, seed);
  }

  static Map<Integer, Double> thresholds(String option, @Nullable String text) {
    if (text == null) {
      return NORMAL_HEARING;
    }
    Map<Integer, Double> thresholds = new HashMap<>();
    for (String point : text.split(",", -1)) {
      if (!point.strip().matches("\\d{1,9}:-?\\d+(\\.\\d+)?")) {
        throw new BadInputException(
            option + ": \"" + point + "\" is not a frequency and a threshold, such as 500:30");
      }
      String[] parts = point.strip().split(":", -1);
      if (thresholds.put(Integer.valueOf(parts[0]), Double.valueOf(parts[1])) != null) {
        throw new BadInputException(option + " gives " + parts[0] + " Hz twice");
      }
    }
    return thresholds;
  }
}
