package org.hearken.app.session;

import org.hearken.analysis.AnalysisSettings;
import org.hearken.app.protocol.Assets;
import org.hearken.app.protocol.Protocol;

/**
 * Emulated time runs on while a test's thread works, so no seed fixes which EEG a run meets. At the
 * usual 5 % every run without a response would fail its test one time in twenty.
 */
final class Strict {
  static final Protocol ADULT =
      strict(Assets.protocols().get(0), Assets.protocols().get(0).analysis());

  private Strict() {}

  static AnalysisSettings strict(AnalysisSettings settings) {
    return settings.withFalseRate(AnalysisSettings.LEAST_FALSE_RATE);
  }

  static Protocol adultUpTo(int sweeps) {
    return strict(ADULT, ADULT.analysis().withLooks(10, sweeps));
  }

  private static Protocol strict(Protocol p, AnalysisSettings analysis) {
    return new Protocol(
        p.name(),
        p.frequenciesHz(),
        p.startLevelDbHl(),
        p.rampMs(),
        p.plateauMs(),
        p.shortestIntervalMs(),
        p.longestIntervalMs(),
        p.maxPresentations(),
        strict(analysis),
        p.search(),
        p.searchFrequenciesHz(),
        p.correctionDb(),
        p.speechSounds(),
        p.speechLevelsDbSpl());
  }
}
