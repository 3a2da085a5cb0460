package org.hearken.patients;

import java.time.Instant;
import org.hearken.analysis.threshold.SearchKind;
import org.jspecify.annotations.Nullable;

/**
 * One point of an audiogram.
 *
 * @param search null where the operator chose the levels
 * @param crossHearing whether the other ear could be the one that answered
 * @param overruling the audiologist's estimate, which is kept beside the automatic one
 */
public record Threshold(
    AudiogramPoint point,
    @Nullable SearchKind search,
    Estimate automatic,
    boolean masked,
    boolean crossHearing,
    @Nullable Overruling overruling) {

  /** An audiologist's estimate, and why. */
  public record Overruling(Estimate estimate, String reason, Instant at) {}

  /** The audiologist's estimate where there is one, and otherwise the automatic one. */
  public Estimate estimate() {
    return overruling == null ? automatic : overruling.estimate();
  }

  public Threshold overruled(@Nullable Overruling by) {
    return new Threshold(point, search, automatic, masked, crossHearing, by);
  }
}
