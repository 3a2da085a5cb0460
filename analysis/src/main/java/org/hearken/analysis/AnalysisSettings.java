package org.hearken.analysis;

/**
 * Everything that decides a result, apart from the samples and their onsets.
 *
 * @param rejectUv a sweep that passes this, with either sign, is dropped
 * @param noiseLimitUv "absent" needs the residual noise at or below this
 * @param lookEvery accepted sweeps between looks; 0 for one look at all the sweeps
 * @param maxSweeps accepted sweeps at the last look; 0 when there is only one
 */
public record AnalysisSettings(
    AgeGroup age,
    DetectorKind detector,
    double rejectUv,
    double noiseLimitUv,
    int lookEvery,
    int maxSweeps) {

  /** The customary limits for an age, with one look at all the sweeps. */
  public static AnalysisSettings standard(AgeGroup age) {
    return switch (age) {
      case ADULT -> new AnalysisSettings(age, DetectorKind.HOTELLING, 70, 1.5, 0, 0);
      case INFANT -> new AnalysisSettings(age, DetectorKind.HOTELLING, 150, 3.2, 0, 0);
    };
  }

  public AnalysisSettings withLooks(int every, int upTo) {
    return new AnalysisSettings(age, detector, rejectUv, noiseLimitUv, every, upTo);
  }

  public AnalysisSettings withRejectUv(double limitUv) {
    return new AnalysisSettings(age, detector, limitUv, noiseLimitUv, lookEvery, maxSweeps);
  }

  public boolean sequential() {
    return lookEvery > 0;
  }
}
