package org.hearken.app.cli.analyze;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.DetectorKind;
import org.hearken.analysis.RunAnalysis;
import org.hearken.app.cli.terminal.BadInputException;
import org.hearken.app.offline.AnalysisRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how to analyse a file. */
final class AnalysisFlags {
  private static final int STANDARD_MAX_SWEEPS = 120;

  @Option(
      names = "--channel",
      split = ",",
      paramLabel = "A",
      description = "Channels to average. Default: the vertex, or the only EEG channel.")
  List<String> channels = new ArrayList<>();

  @Option(
      names = "--reference",
      split = ",",
      paramLabel = "C",
      description = "Channels whose mean is subtracted.")
  List<String> references = new ArrayList<>();

  @Option(
      names = "--events",
      split = ",",
      paramLabel = "LABEL",
      description = "Pool these labels into one condition. Default: one for each label.")
  List<String> events = new ArrayList<>();

  @Option(
      names = "--age",
      paramLabel = "adult|infant",
      description = "Default: what a Hearken recording was made with; otherwise adult.")
  @Nullable AgeGroup age;

  @Option(
      names = "--detector",
      paramLabel = "hotelling|guided",
      description = "Default: what a Hearken recording was made with; otherwise hotelling.")
  @Nullable String detector;

  @Option(
      names = "--weighting",
      negatable = true,
      description =
          "Noisy sweeps count for less. Default: as a Hearken recording was made; otherwise off.")
  @Nullable Boolean weighting;

  @Option(
      names = "--sequential",
      description =
          "Look every 10 accepted sweeps, and stop at a response. Default: one look at all.")
  boolean sequential;

  @Option(
      names = "--max-sweeps",
      paramLabel = "N",
      description = "The last look of --sequential. Default: 120.")
  @Nullable Integer maxSweeps;

  @Option(
      names = "--latency-ms",
      paramLabel = "X",
      description = "The sound lags its markers by X.")
  double latencyMs;

  @Option(names = "--invert", description = "The electrodes were swapped.")
  boolean invert;

  @Option(
      names = "--reject-uv",
      paramLabel = "X",
      description = "Reject sweeps beyond X. Default: 70 (adult), 150 (infant).")
  @Nullable Double rejectUv;

  @Mixin final ReadFlags reading = new ReadFlags();

  AnalysisRequest request() {
    if (!Double.isFinite(latencyMs)) {
      throw new BadInputException("--latency-ms must be a number, not " + latencyMs);
    }
    if (maxSweeps != null && maxSweeps < AnalysisRequest.LOOK_EVERY) {
      throw new BadInputException("--max-sweeps must be 10 or more, not " + maxSweeps);
    }
    BadInputException.requirePositive("--reject-uv", rejectUv);

    AnalysisRequest request =
        new AnalysisRequest(
            trimmed(channels),
            trimmed(references),
            invert,
            trimmed(events),
            latencyMs,
            age,
            detectorKind(),
            weighting,
            rejectUv,
            lastLook(),
            reading.options());
    try {
      // The analysis knows which schedules of looks it can keep.
      new RunAnalysis(request.settings()).result();
    } catch (IllegalArgumentException e) {
      throw new BadInputException("--max-sweeps: " + e.getMessage());
    }
    return request;
  }

  private @Nullable DetectorKind detectorKind() {
    if (detector == null) {
      return null;
    }
    for (DetectorKind kind : DetectorKind.values()) {
      if (kind.name().equalsIgnoreCase(detector)) {
        return kind;
      }
    }
    throw new BadInputException("--detector must be hotelling or guided, not \"" + detector + "\"");
  }

  private @Nullable Integer lastLook() {
    if (!sequential && maxSweeps != null) {
      throw new BadInputException("--max-sweeps needs --sequential");
    }
    return sequential ? Objects.requireNonNullElse(maxSweeps, STANDARD_MAX_SWEEPS) : null;
  }

  private static List<String> trimmed(List<String> names) {
    return names.stream().map(String::strip).toList();
  }
}
