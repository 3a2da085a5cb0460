package org.hearken.app.cli.emulate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hearken.acquisition.simulation.PatientBuilder;
import org.hearken.app.cli.terminal.BadInputException;
import org.hearken.app.cli.terminal.Failure;
import org.hearken.app.offline.VertexEeg;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How an emulator's simulated patient responds, as a mixin. */
final class TraitOptions {
  @Option(names = "--infant", description = "An infant: one broad P1 near 200 ms, over larger EEG.")
  private boolean infant;

  @Option(
      names = "--response-uv",
      paramLabel = "UV",
      description = "What the response grows to; 0 for none at all. Default 12.")
  private @Nullable Double responseUv;

  @Option(
      names = "--response-sigma",
      paramLabel = "X",
      description = "Draw that size log-normally from the seed, with this sigma. Default 0.")
  private @Nullable Double responseSigma;

  @Option(
      names = "--growth-db",
      paramLabel = "DB",
      description = "The response has 63%% of its size this far above threshold. Default 22.3.")
  private @Nullable Double growthDb;

  @Option(
      names = "--habituation",
      paramLabel = "SHARE",
      description = "The share of the response that repetition takes away, 0 to 1. Default 0.")
  private @Nullable Double habituation;

  @Option(
      names = "--background-uv",
      paramLabel = "UV",
      description = "The RMS of the synthetic EEG. Default 10, or 20 for an infant.")
  private @Nullable Double backgroundUv;

  @Option(
      names = "--noise",
      paramLabel = "FILE",
      description = "Recorded EEG as the background, looped from a seeded start.")
  private @Nullable Path noise;

  boolean given() {
    return infant
        || Stream.of(responseUv, responseSigma, growthDb, habituation, backgroundUv, noise)
            .anyMatch(Objects::nonNull);
  }

  void applyTo(PatientBuilder patient) {
    patient.infant(infant);
    Optional.ofNullable(responseUv).ifPresent(patient::responseUv);
    Optional.ofNullable(responseSigma).ifPresent(patient::responseSigma);
    Optional.ofNullable(growthDb).ifPresent(patient::growthDb);
    Optional.ofNullable(habituation).ifPresent(patient::habituation);
    Optional.ofNullable(backgroundUv).ifPresent(patient::backgroundUv);
    if (noise == null) {
      return;
    }
    if (backgroundUv != null) {
      throw new BadInputException("give only one of --noise and --background-uv");
    }
    try {
      VertexEeg eeg = VertexEeg.read(noise);
      patient.recordedBackground(eeg.uv(), eeg.rateHz());
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(noise + ": " + Failure.cause(e));
    }
  }
}
