package org.hearken.app.cli.emulate;

import java.util.stream.Stream;
import org.hearken.acquisition.simulation.ArtificialPatient;
import org.hearken.acquisition.simulation.Audiogram;
import org.hearken.acquisition.simulation.Fixtures;
import org.hearken.acquisition.simulation.PatientBuilder;
import org.hearken.acquisition.simulation.SimulatedPatient;
import org.hearken.acquisition.simulation.Subject;
import org.hearken.app.cli.terminal.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Who an emulated unit is attached to, as a mixin. */
final class SubjectOptions {

  @Mixin private final ThresholdOptions air = new ThresholdOptions();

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
    if (air.given() || rightBone != null || leftBone != null || traits.given() || worn.given()) {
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

    Audiogram bone =
        Audiogram.of(
            rightBone == null ? air.right() : ThresholdOptions.parse("--right-bone", rightBone),
            leftBone == null ? air.left() : ThresholdOptions.parse("--left-bone", leftBone));
    PatientBuilder builder =
        SimulatedPatient.builder(Audiogram.of(air.right(), air.left()), seed)
            .bone(bone)
            .hearingAids();
    traits.applyTo(builder);
    SimulatedPatient patient = builder.build();
    patient.setFitting(worn.fitting());
    return patient;
  }
}
