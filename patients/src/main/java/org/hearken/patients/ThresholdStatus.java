package org.hearken.patients;

import org.jetbrains.annotations.ApiStatus;

/** What a threshold rests on. */
@ApiStatus.Internal
public enum ThresholdStatus {
  /** A response in two runs, and an absent run at most 10 dB below, or nothing quieter to play. */
  CONFIRMED,
  /** A response close above it, and a model, a single bracket or an audiologist for the rest. */
  ESTIMATED,
  /** A response, with nothing decided near below it. */
  AT_MOST
}
