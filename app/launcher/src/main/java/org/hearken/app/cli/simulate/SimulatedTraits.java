package org.hearken.app.cli.simulate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hearken.acquisition.simulation.PatientBuilder;
import org.hearken.acquisition.simulation.SimulatedPatient;
import org.hearken.analysis.AgeGroup;
import org.hearken.app.cli.emulate.ThresholdOptions;
import org.hearken.app.cli.terminal.BadInputException;
import org.hearken.app.cli.terminal.Failure;
import org.hearken.app.offline.VertexEeg;
import org.hearken.app.protocol.Assets;
import org.hearken.app.protocol.Protocol;
import org.hearken.app.simulate.Cohort;
import org.hearken.app.simulate.GrowthKind;
import org.hearken.app.simulate.TrueThresholds;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say whom {@code simulate} tests. */
final class SimulatedTraits {
  private static final double RESPONSE_SIGMA = 0.4;
  private static final double NO_HEARING_DB = 200;

  @Mixin private final ThresholdOptions air = new ThresholdOptions();

  @Option(
      names = "--cohort",
      paramLabel = "KIND",
      description =
          "Draw each patient's loss from the seed: mixed, flat, sloping, notched or one_sided.")
  private @Nullable Cohort cohort;

  @Option(names = "--no-response", description = "The patients hear nothing at all.")
  private boolean noResponse;

  @Option(
      names = "--growth-db",
      paramLabel = "DB",
      description = "The response has 63%% of its size this far above threshold. Default: 22.3.")
  private @Nullable Double growthDb;

  @Option(
      names = "--growth",
      paramLabel = "KIND",
      description = "Draw growth and size for each ear and frequency: slow, recruiting or mixed.")
  private @Nullable GrowthKind growth;

  @Option(
      names = "--response-uv",
      paramLabel = "UV",
      description = "What the median patient's response grows to. Default: 12.")
  private @Nullable Double responseUv;

  @Option(names = "--infant", description = "Test infants, by the infant protocol.")
  private boolean infant;

  @Option(
      names = "--noise",
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "Recorded EEG as the background, looped from a seeded start. Several files take turns.")
  private List<Path> noise = new ArrayList<>();

  private final List<VertexEeg> backgrounds = new ArrayList<>();

  /** Checks the flags, reads the background, and gives the protocol for these patients. */
  Protocol prepare() {
    if (Stream.of(air.given(), cohort != null, noResponse).filter(set -> set).count() > 1) {
      throw new BadInputException(
          "give only one of --right and --left, --cohort, or --no-response");
    }
    if (growth != null && growthDb != null) {
      throw new BadInputException("give only one of --growth and --growth-db");
    }
    try {
      patient(0);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(Failure.cause(e));
    }
    for (Path file : noise) {
      try {
        backgrounds.add(VertexEeg.read(file));
        patient(backgrounds.size() - 1L);
      } catch (IOException | IllegalArgumentException e) {
        throw new BadInputException(file + ": " + Failure.cause(e));
      }
    }
    AgeGroup age = infant ? AgeGroup.INFANT : AgeGroup.ADULT;
    return Assets.protocols().stream().filter(each -> each.age() == age).findFirst().orElseThrow();
  }

  /** Those given for either ear, and otherwise the protocol's. */
  List<Integer> frequenciesHz(Protocol protocol) {
    Set<Integer> given = air.givenHz();
    for (int hz : given) {
      if (!protocol.frequenciesHz().contains(hz)) {
        throw new BadInputException(
            hz + " Hz cannot be tested; the frequencies are " + protocol.frequenciesHz());
      }
    }
    return given.isEmpty() ? protocol.searchFrequenciesHz() : List.copyOf(given);
  }

  TrueThresholds truth(long seed) {
    if (cohort != null) {
      return cohort.draw(seed);
    }
    if (noResponse) {
      Map<Integer, Double> deaf =
          Map.of(500, NO_HEARING_DB, 1000, NO_HEARING_DB, 2000, NO_HEARING_DB, 4000, NO_HEARING_DB);
      return new TrueThresholds(deaf, deaf);
    }
    return new TrueThresholds(air.right(), air.left());
  }

  SimulatedPatient patient(long seed) {
    PatientBuilder builder =
        SimulatedPatient.builder(truth(seed).audiogram(), seed)
            .infant(infant)
            .responseSigma(RESPONSE_SIGMA)
            .habituation(PatientBuilder.USUAL_HABITUATION);
    Optional.ofNullable(growthDb).ifPresent(builder::growthDb);
    Optional.ofNullable(responseUv).ifPresent(builder::responseUv);
    if (growth != null) {
      growth.applyTo(builder, truth(seed), seed);
    }
    if (!noResponse) {
      builder.hearingAids();
    }
    if (!backgrounds.isEmpty()) {
      VertexEeg background = backgrounds.get(Math.floorMod(seed, backgrounds.size()));
      builder.recordedBackground(background.uv(), background.rateHz());
    }
    return builder.build();
  }
}
