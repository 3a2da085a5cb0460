package org.hearken.analysis.threshold;

import org.jspecify.annotations.Nullable;

/** How the search for one threshold ended. */
public sealed interface Verdict {
  /**
   * A threshold.
   *
   * @param evidence the quietest run whose response was detected
   * @param interval holds the behavioural threshold with 90 % probability; null from bracketing
   */
  record Found(SearchRun evidence, double dbEhl, @Nullable Span interval) implements Verdict {

    /** A response at a level, with nothing known below it. */
    public static Found atMost(SearchRun evidence) {
      return new Found(evidence, evidence.levelDb(), null);
    }
  }

  /** A whole run at the ceiling was absent. */
  record NoResponse(SearchRun atCeiling) implements Verdict {}

  /** The sweeps could not tell. */
  record Inconclusive() implements Verdict {}
}
