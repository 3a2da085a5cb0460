package org.hearken.analysis;

/**
 * The undecided run that this one carries on. Its sweeps come first, and count as this run's own.
 *
 * @param recording the name of the file that holds the earlier run
 * @param label the earlier run's label in that file
 * @param sweeps how many sweeps the earlier run accepted
 * @param plannedSweeps the last look as first planned, up to which the first boundaries hold
 */
public record Continuation(String recording, String label, int sweeps, int plannedSweeps) {
  public Continuation {
    if (sweeps < 0 || plannedSweeps < 1) {
      throw new IllegalArgumentException(
          "Cannot continue " + sweeps + " of " + plannedSweeps + " planned sweeps");
    }
  }
}
