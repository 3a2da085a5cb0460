package org.hearken.patients;

import java.util.Objects;
import org.hearken.analysis.threshold.Evidence;
import org.hearken.stimulus.DbHl;
import org.jspecify.annotations.Nullable;

/** What is known of one threshold. Only {@link Found} has a threshold to show. */
public sealed interface Estimate {
  /** Whether there is nothing left to search for. */
  default boolean finished() {
    return this instanceof Found found ? !found.atMost() : this instanceof NoResponse;
  }

  /**
   * A threshold.
   *
   * @param measured the quietest level at which a response was detected. An adaptive search reads
   *     the threshold from the response's size, so no fixed correction links the two
   * @param correctedDbEhl the estimate of the behavioural threshold
   * @param interval where that lies with 90 % probability, from an adaptive search
   * @param atMost whether nothing is known below the response, so that hearing may be better
   */
  record Found(DbHl measured, double correctedDbEhl, @Nullable Interval interval, Boolean atMost)
      implements Estimate {
    public Found {
      atMost = Objects.requireNonNullElse(atMost, false);
    }

    /** A threshold that is known from both sides. */
    public Found(DbHl measured, double correctedDbEhl, @Nullable Interval interval) {
      this(measured, correctedDbEhl, interval, false);
    }

    /** "This level or better." No correction is taken off a limit. */
    public static Found noWorseThan(DbHl response) {
      return new Found(response, response.value(), null, true);
    }

    /** What a response with none just below it stands for, whoever says that it is there. */
    public static Found bracketed(DbHl response, double correctionDb) {
      return new Found(response, Evidence.corrected(response.value(), correctionDb), null);
    }
  }

  /** No response, up to the loudest level played. */
  record NoResponse(DbHl loudest) implements Estimate {}

  /** Too noisy, skipped or stopped. */
  record Inconclusive() implements Estimate {}

  /** A range of corrected thresholds. */
  record Interval(double lowDbEhl, double highDbEhl) {}
}
