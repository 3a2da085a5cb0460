package org.hearken.app.protocol;

import java.util.List;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.stimulus.LevelLimits;
import org.hearken.stimulus.Schedule;

/**
 * How a patient is tested.
 *
 * @param maxPresentations ends a run that cannot gather its sweeps
 * @param correctionDb how far a threshold from whole runs lies above the behavioural one
 */
public record Protocol(
    String name,
    List<Integer> frequenciesHz,
    double startLevelDbHl,
    double rampMs,
    double plateauMs,
    int shortestIntervalMs,
    int longestIntervalMs,
    int maxPresentations,
    AnalysisSettings analysis,
    SearchKind search,
    List<Integer> searchFrequenciesHz,
    double correctionDb,
    List<String> speechSounds,
    List<Double> speechLevelsDbSpl) {

  public AgeGroup age() {
    return analysis.age();
  }

  public LevelLimits limits() {
    return age() == AgeGroup.INFANT ? LevelLimits.INFANT : LevelLimits.ADULT;
  }

  public Schedule schedule(int rateHz, long seed) {
    return new Schedule(rateHz, shortestIntervalMs, longestIntervalMs, seed);
  }
}
