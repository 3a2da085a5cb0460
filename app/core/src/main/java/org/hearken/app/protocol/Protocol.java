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
 * @param stepDb the last step of bracketing and of confirming, 5 or 10; 0 stands for 10
 * @param confirm whether every threshold is confirmed before its test ends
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
    List<Double> speechLevelsDbSpl,
    int stepDb,
    boolean confirm) {

  static final int USUAL_STEP_DB = 10;

  public Protocol {
    stepDb = stepDb == 0 ? USUAL_STEP_DB : stepDb;
  }

  /** With steps of 10 dB, and thresholds confirmed only on request. */
  public Protocol(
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
    this(
        name,
        frequenciesHz,
        startLevelDbHl,
        rampMs,
        plateauMs,
        shortestIntervalMs,
        longestIntervalMs,
        maxPresentations,
        analysis,
        search,
        searchFrequenciesHz,
        correctionDb,
        speechSounds,
        speechLevelsDbSpl,
        USUAL_STEP_DB,
        false);
  }

  /** The same protocol with other settings for its runs. */
  public Protocol withAnalysis(AnalysisSettings settings) {
    return with(settings, stepDb, confirm);
  }

  /** The same protocol with another last step, and confirming every threshold or not. */
  public Protocol withEvidence(int lastStepDb, boolean confirmAll) {
    return with(analysis, lastStepDb, confirmAll);
  }

  private Protocol with(AnalysisSettings settings, int lastStepDb, boolean confirmAll) {
    return new Protocol(
        name,
        frequenciesHz,
        startLevelDbHl,
        rampMs,
        plateauMs,
        shortestIntervalMs,
        longestIntervalMs,
        maxPresentations,
        settings,
        search,
        searchFrequenciesHz,
        correctionDb,
        speechSounds,
        speechLevelsDbSpl,
        lastStepDb,
        confirmAll);
  }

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
