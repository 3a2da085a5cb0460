package org.hearken.acquisition.files;

import org.jspecify.annotations.Nullable;

/**
 * What some formats leave unsaid.
 *
 * @param rateHz the sampling rate of a text file, or of another whose header gives none
 * @param fullScaleUv the voltage at the electrodes that fills a WAV file's range
 * @param unit that of the channels which name none, or an unknown one; it overrules no known unit
 */
public record ReadOptions(@Nullable Double rateHz, double fullScaleUv, @Nullable VoltageUnit unit) {
  /** Full scale is 0.5 V over a gain of 1210. */
  public static final ReadOptions DEFAULT = new ReadOptions(null, 413.2);

  public ReadOptions(@Nullable Double rateHz, double fullScaleUv) {
    this(rateHz, fullScaleUv, null);
  }

  public ReadOptions withRate(@Nullable Double hz) {
    return new ReadOptions(hz, fullScaleUv, unit);
  }

  public ReadOptions withUnit(@Nullable VoltageUnit answer) {
    return new ReadOptions(rateHz, fullScaleUv, answer);
  }
}
