package org.hearken.patients;

import org.hearken.stimulus.DbHl;
import org.jspecify.annotations.Nullable;

/** What is known of one threshold. Only {@link Found} has a threshold to show. */
public sealed interface Estimate {
  /**
   * A threshold.
   *
   * @param measured the quietest level at which a response was detected. An adaptive search reads
   *     the threshold from the response's size, so no fixed correction links the two
   * @param correctedDbEhl the estimate of the behavioural threshold
   * @param interval where that lies with 90 % probability, from an adaptive search
   */
  record Found(DbHl measured, double correctedDbEhl, @Nullable Interval interval)
      implements Estimate {}

  /** No response, up to the loudest level played. */
  record NoResponse(DbHl loudest) implements Estimate {}

  /** Too noisy, skipped or stopped. */
  record Inconclusive() implements Estimate {}

  /** A range of corrected thresholds. */
  record Interval(double lowDbEhl, double highDbEhl) {}
}
