package org.hearken.analysis;

/** What became of one presented stimulus. */
public sealed interface SweepOutcome permits Sweep, DroppedSweep {
  /** The caller's number for the kind of stimulus, as given with its onset. */
  int condition();
}
