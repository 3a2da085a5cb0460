package org.hearken.app.session;

import org.hearken.analysis.DropReason;

/** Says at which input frame each awaited stimulus began, or why that is not known. */
interface OnsetTracker {
  /** Begins the check that comes before the first stimulus, and whenever {@link #needsProbe}. */
  Probe probe(boolean bench);

  boolean needsProbe();

  /** The streams may have slipped by more than a search covers. */
  void distrust();

  /** Reports each onset once all the samples that it could be in have come. */
  void poll();

  void abandonAll(DropReason why);
}
