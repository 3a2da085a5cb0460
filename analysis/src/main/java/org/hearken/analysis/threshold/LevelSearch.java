package org.hearken.analysis.threshold;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hearken.analysis.SweepOutcome;

/** Chooses the levels for one ear and frequency, until it has a verdict. */
public interface LevelSearch {
  /** The run that should get the next stimulus. It means nothing once there is a verdict. */
  SearchRun current();

  /**
   * Learns from an outcome that {@code run} has counted already.
   *
   * @param repeated whether the stimulus before it had the same ear and frequency
   */
  void judged(SearchRun run, SweepOutcome outcome, boolean repeated);

  Optional<Verdict> verdict();

  /** What stands if the search ends now: the quietest level that surely had a response. */
  default Optional<SearchRun> heardSoFar() {
    return Optional.empty();
  }

  /** Where the behavioural threshold probably is, so far. Bracketing does not say. */
  Optional<Span> narrowedTo();

  /** A level that the behavioural threshold is unlikely to lie below, so far. */
  OptionalDouble atLeastDb();
}
