package org.hearken.acquisition.files;

import org.jspecify.annotations.Nullable;

/**
 * What some formats leave unsaid.
 *
 * @param rateHz the sampling rate of a text file; null to take it from the time column
 * @param fullScaleUv the voltage at the electrodes that fills a WAV file's range
 */
public record ReadOptions(@Nullable Double rateHz, double fullScaleUv) {
  /** Full scale is 0.5 V over a gain of 1210. */
  public static final ReadOptions DEFAULT = new ReadOptions(null, 413.2);
}
