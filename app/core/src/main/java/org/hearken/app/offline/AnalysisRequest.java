package org.hearken.app.offline;

import java.util.List;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.DetectorKind;
import org.hearken.analysis.paradigm.Caep;
import org.jspecify.annotations.Nullable;

/**
 * What the user asks of a file. A setting that was not given is null or empty.
 *
 * @param events labels to pool into one condition; none for a condition for each label
 * @param latencyMs how long each sound came after its marker
 * @param maxSweeps the last look of a sequential analysis; null for one look at all the sweeps
 */
public record AnalysisRequest(
    List<String> channels,
    List<String> references,
    boolean invert,
    List<String> events,
    double latencyMs,
    @Nullable AgeGroup age,
    @Nullable DetectorKind detector,
    @Nullable Boolean noiseWeighting,
    @Nullable Double rejectUv,
    @Nullable Integer maxSweeps,
    ReadOptions reading) {

  public static final int LOOK_EVERY = 10;

  /** The settings for a file that brings none of its own. */
  public AnalysisSettings settings() {
    return changed(AnalysisSettings.standard(AgeGroup.ADULT));
  }

  /**
   * These settings, but for what was asked. Another age brings its own limits, and its own paradigm
   * to a cortical run.
   */
  AnalysisSettings changed(AnalysisSettings made) {
    AnalysisSettings settings = made;
    if (age != null && age != made.age()) {
      settings =
          AnalysisSettings.standard(age)
              .withParadigm(Caep.includes(made.paradigm()) ? age.caep() : made.paradigm())
              .withLooks(made.lookEvery(), made.maxSweeps())
              .withDetector(made.detector())
              .withFalseRate(made.falseRate())
              .withNoiseWeighting(made.noiseWeighting());
      settings = made.presentFloor() == null ? settings.withPresentFloor(null) : settings;
    }
    // A pool may hold the very sweeps that the waveform was learned from, and would find their
    // noise.
    if (events.size() > 1 || invert || latencyMs != 0) {
      settings = settings.withKnownResponse(List.of());
    }
    if (detector != null) {
      settings = settings.withDetector(detector);
    }
    if (noiseWeighting != null) {
      settings = settings.withNoiseWeighting(noiseWeighting);
    }
    if (rejectUv != null) {
      settings = settings.withRejectUv(rejectUv);
    }
    return maxSweeps == null ? settings : settings.withLooks(LOOK_EVERY, maxSweeps);
  }
}
