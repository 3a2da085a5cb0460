package org.hearken.app.cli;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hearken.acquisition.simulation.ArtificialPatient;
import org.hearken.acquisition.simulation.Audiogram;
import org.hearken.acquisition.simulation.Fixtures;
import org.hearken.acquisition.simulation.PatientBuilder;
import org.hearken.acquisition.simulation.SimulatedPatient;
import org.hearken.acquisition.simulation.Subject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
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
      names = "--right-bone",
      paramLabel = "HZ:DB,...",
      description = "The right ear's thresholds by bone. Default: as by air.")
  private @Nullable String rightBone;

  @Option(
      names = "--left-bone",
      paramLabel = "HZ:DB,...",
      description = "The left ear's, likewise.")
  private @Nullable String leftBone;

  @Option(
      names = "--artificial",
      paramLabel = "UV",
      arity = "0..1",
      fallbackValue = "10",
      description =
          "Use the bench test's artificial patient, whose sine peaks at UV (10 if left out).")
  private @Nullable Double artificialUv;

  @Option(names = "--shorted", description = "Join the electrode leads, with no patient.")
  private boolean shorted;

  @Option(
      names = "--attenuator",
      paramLabel = "UV",
      arity = "0..1",
      fallbackValue = "400",
      description = "Feed the right output to the leads, with UV for full scale (400 if left out).")
  private @Nullable Double attenuatorUv;

  @Mixin private final TraitOptions traits = new TraitOptions();
  @Mixin private final FittingOptions worn = new FittingOptions();

  Subject subject(long seed) {
    long fixtures =
        Stream.of(artificialUv != null, attenuatorUv != null, shorted)
            .filter(given -> given)
            .count();
    if (fixtures == 0) {
      return patient(seed);
    }
    if (fixtures > 1) {
      throw new BadInputException("give only one of --artificial, --attenuator and --shorted");
    }
    if (Stream.of(right, left, rightBone, leftBone).anyMatch(Objects::nonNull)
        || traits.given()
        || worn.given()) {
      throw new BadInputException(
          (artificialUv == null ? "a fixture hears nothing" : "--artificial answers every sound")
              + ", so it takes no --right or --left, nor any other option of the simulated patient");
    }
    if (artificialUv != null) {
      return new ArtificialPatient(artificialUv, seed);
    }
    return attenuatorUv == null ? Fixtures.shorted() : Fixtures.attenuator(attenuatorUv);
  }

  private SimulatedPatient patient(long seed) {
    Map<Integer, Double> rightAir = thresholds("--right", right);
    Map<Integer, Double> leftAir = thresholds("--left", left);
    Audiogram bone =
        Audiogram.of(
            rightBone == null ? rightAir : thresholds("--right-bone", rightBone),
            leftBone == null ? leftAir : thresholds("--left-bone", leftBone));
    PatientBuilder builder =
        SimulatedPatient.builder(Audiogram.of(rightAir, leftAir), seed).bone(bone).hearingAids();
    traits.applyTo(builder);
    SimulatedPatient patient = builder.build();
    patient.setFitting(worn.fitting());
    return patient;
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
