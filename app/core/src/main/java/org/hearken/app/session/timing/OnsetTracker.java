package org.hearken.app.session.timing;

import org.hearken.analysis.DropReason;
import org.jetbrains.annotations.ApiStatus;

/** Says at which input frame each awaited stimulus began, or why that is not known. */
@ApiStatus.Internal
public interface OnsetTracker {
  /** Begins the check that comes before the first stimulus, and whenever {@link #needsProbe}. */
  Probe probe(boolean bench);

  boolean needsProbe();

  /** The streams may have slipped by more than a search covers. */
  void distrust();

  /** Reports each onset once all the samples that it could be in have come. */
  void poll();

  void abandonAll(DropReason why);
}
