package org.hearken.analysis.threshold;

import org.hearken.analysis.AnalysisSettings;

/**
 * What all the searches of one test have in common.
 *
 * @param settings with sequential looks
 * @param maxPresentations ends a run that cannot gather its sweeps
 * @param correctionDb how far a bracketed threshold lies above the behavioural one
 * @param points how many thresholds the test looks for
 * @param stepDb the last step of bracketing, 5 or 10
 */
public record SearchRules(
    AnalysisSettings settings,
    int maxPresentations,
    double startDb,
    double correctionDb,
    int points,
    double stepDb) {
  private static final double SESSION_FALSE_RATE = 0.05;

  /** A point that is tested again alone is still one of a whole audiogram. */
  private static final int USUAL_POINTS = 8;

  public SearchRules {
    if (stepDb != 5 && stepDb != 10) {
      throw new IllegalArgumentException("The last step must be 5 or 10 dB, not " + stepDb);
    }
  }

  /** With a last step of 10 dB. */
  public SearchRules(
      AnalysisSettings settings,
      int maxPresentations,
      double startDb,
      double correctionDb,
      int points) {
    this(settings, maxPresentations, startDb, correctionDb, points, 10);
  }

  /** One point's share of the chance that a patient who hears nothing is given a threshold. */
  double pointFalseRate() {
    return SESSION_FALSE_RATE / Math.max(points, USUAL_POINTS);
  }

  SearchRun run(double levelDb, AnalysisSettings with) {
    return new SearchRun(levelDb, with, maxPresentations);
  }
}
