package org.hearken.app.session;

import org.hearken.analysis.AnalysisSettings;
import org.hearken.app.protocol.Assets;
import org.hearken.app.protocol.Protocol;

/**
 * Emulated time runs on while a test's thread works, so no seed fixes which EEG a run meets. At the
 * usual 5 % every run without a response would fail its test one time in twenty.
 */
final class Strict {
  static final Protocol ADULT = strict(Assets.protocols().get(0));

  private Strict() {}

  static AnalysisSettings strict(AnalysisSettings settings) {
    return settings.withFalseRate(AnalysisSettings.LEAST_FALSE_RATE);
  }

  private static Protocol strict(Protocol p) {
    return new Protocol(
        p.name(),
        p.frequenciesHz(),
        p.startLevelDbHl(),
        p.rampMs(),
        p.plateauMs(),
        p.shortestIntervalMs(),
        p.longestIntervalMs(),
        p.maxPresentations(),
        strict(p.analysis()),
        p.search(),
        p.searchFrequenciesHz(),
        p.correctionDb(),
        p.speechSounds(),
        p.speechLevelsDbSpl());
  }
}
