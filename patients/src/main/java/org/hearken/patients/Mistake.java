package org.hearken.patients;

import java.time.Instant;
import org.jetbrains.annotations.ApiStatus;

/**
 * Why an audiologist excluded runs, or put them down to the other ear. The runs that were marked
 * together share one, and are taken back together.
 */
@ApiStatus.Internal
public record Mistake(Scope scope, String reason, Instant at) {
  /** How much of the session it concerns. */
  public enum Scope {
    RUN,
    /** All the runs of one recording. */
    TEST,
    SESSION
  }
}
