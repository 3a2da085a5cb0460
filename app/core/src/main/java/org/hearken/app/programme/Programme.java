package org.hearken.app.programme;

import java.util.Optional;
import org.hearken.analysis.RunAnalysis;
import org.hearken.analysis.SweepOutcome;

/**
 * Chooses each stimulus of a test from the sweeps so far. One thread at a time may call.
 *
 * <p>A sweep is judged about two seconds after it is chosen, so up to three may be on their way.
 * Each that {@link #next} gives is later either {@link #judged}, in order, or {@link #withdrawn}.
 * All trials of a programme have one age group and one rejection limit.
 */
public interface Programme {
  /** The run that gets the next stimulus. Empty while it must wait for sweeps, or is over. */
  Optional<Trial> next();

  /** {@code run} has taken the outcome already, and is only to be read. */
  void judged(Trial trial, SweepOutcome outcome, RunAnalysis run);

  /** The stimulus was not played after all. */
  void withdrawn(Trial trial);

  /** Whether this run will get no more stimuli. It is saved once none of its own is on its way. */
  boolean closed(Trial trial);

  /** Whether there is nothing more to play. */
  boolean over();

  /** Ends the test early. What is unfinished is inconclusive, and every run is closed. */
  void stop();
}
