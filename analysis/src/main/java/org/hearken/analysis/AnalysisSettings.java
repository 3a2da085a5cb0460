package org.hearken.analysis;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Everything that decides a result, apart from the samples and their onsets. The last three may be
 * missing from stored settings, and then take the values of the shorter constructor.
 *
 * @param rejectUv a sweep that passes this, with either sign, is dropped
 * @param noiseLimitUv "absent" needs the residual noise at or below this
 * @param lookEvery accepted sweeps between looks; 0 for one look at all the sweeps
 * @param maxSweeps accepted sweeps at the last look; 0 when there is only one
 * @param falseRate how often a whole run with no response may be called present
 * @param noiseWeighting whether a noisy sweep counts for less in the average and in Hotelling's T²
 * @param knownResponse this patient's response in earlier runs, encoded; empty if there is none
 */
public record AnalysisSettings(
    AgeGroup age,
    DetectorKind detector,
    double rejectUv,
    double noiseLimitUv,
    int lookEvery,
    int maxSweeps,
    Double falseRate,
    Boolean noiseWeighting,
    String knownResponse) {

  static final double STANDARD_FALSE_RATE = 0.05;
  public static final double LEAST_FALSE_RATE = 0.0001;

  public AnalysisSettings {
    falseRate = Objects.requireNonNullElse(falseRate, STANDARD_FALSE_RATE);
    noiseWeighting = Objects.requireNonNullElse(noiseWeighting, false);
    knownResponse = Objects.requireNonNullElse(knownResponse, "");
    if (!(falseRate >= LEAST_FALSE_RATE && falseRate <= STANDARD_FALSE_RATE)) {
      throw new IllegalArgumentException("falseRate must be 0.0001 to 0.05, not " + falseRate);
    }
    KnownResponse.check(knownResponse);
  }

  /** At the standard false rate, unweighted, and knowing nothing of the patient. */
  public AnalysisSettings(
      AgeGroup age,
      DetectorKind detector,
      double rejectUv,
      double noiseLimitUv,
      int lookEvery,
      int maxSweeps) {
    this(
        age,
        detector,
        rejectUv,
        noiseLimitUv,
        lookEvery,
        maxSweeps,
        STANDARD_FALSE_RATE,
        false,
        "");
  }

  /** The customary limits for an age, with one look at all the sweeps. */
  public static AnalysisSettings standard(AgeGroup age) {
    return switch (age) {
      case ADULT -> new AnalysisSettings(age, DetectorKind.HOTELLING, 70, 1.5, 0, 0);
      case INFANT -> new AnalysisSettings(age, DetectorKind.HOTELLING, 150, 3.2, 0, 0);
    };
  }

  public AnalysisSettings withLooks(int every, int upTo) {
    return new AnalysisSettings(
        age,
        detector,
        rejectUv,
        noiseLimitUv,
        every,
        upTo,
        falseRate,
        noiseWeighting,
        knownResponse);
  }

  public AnalysisSettings withRejectUv(double limitUv) {
    return new AnalysisSettings(
        age,
        detector,
        limitUv,
        noiseLimitUv,
        lookEvery,
        maxSweeps,
        falseRate,
        noiseWeighting,
        knownResponse);
  }

  public AnalysisSettings withDetector(DetectorKind kind) {
    return new AnalysisSettings(
        age,
        kind,
        rejectUv,
        noiseLimitUv,
        lookEvery,
        maxSweeps,
        falseRate,
        noiseWeighting,
        knownResponse);
  }

  public AnalysisSettings withFalseRate(double wholeRunRate) {
    return new AnalysisSettings(
        age,
        detector,
        rejectUv,
        noiseLimitUv,
        lookEvery,
        maxSweeps,
        wholeRunRate,
        noiseWeighting,
        knownResponse);
  }

  public AnalysisSettings withNoiseWeighting(boolean weighted) {
    return new AnalysisSettings(
        age,
        detector,
        rejectUv,
        noiseLimitUv,
        lookEvery,
        maxSweeps,
        falseRate,
        weighted,
        knownResponse);
  }

  /**
   * Has the guided detector expect the waveform of these runs, in place of any known before. Those
   * that are not present, or are of another age group, are left out. None may share a sweep with
   * the run to be tested, which would then find its own noise.
   */
  public AnalysisSettings withKnownResponse(List<RunResult> presentRuns) {
    return new AnalysisSettings(
        age,
        detector,
        rejectUv,
        noiseLimitUv,
        lookEvery,
        maxSweeps,
        falseRate,
        noiseWeighting,
        KnownResponse.encode(presentRuns, age));
  }

  /**
   * Whether one of the sweeps on their way may bring a look, and so end the run. A stimulus played
   * meanwhile could count for nothing.
   */
  public boolean mayEndWithin(int accepted, int onTheirWay) {
    LookSchedule schedule = LookSchedule.of(this);
    return IntStream.rangeClosed(accepted + 1, accepted + onTheirWay).anyMatch(schedule::due);
  }

  public boolean sequential() {
    return lookEvery > 0;
  }
}
