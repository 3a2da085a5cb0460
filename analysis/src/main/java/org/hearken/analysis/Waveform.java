package org.hearken.analysis;

import java.util.List;
import java.util.Objects;
import org.hearken.analysis.paradigm.Caep;

/**
 * Microvolts at even steps, from {@code startMs} relative to the onset.
 *
 * @param rateHz values a second; a waveform stored without it has one a millisecond
 */
public record Waveform(int startMs, List<Double> uv, Integer rateHz) {
  private static final int UNSTATED_RATE_HZ = 1000;

  /** The average of no sweeps. */
  public static final Waveform EMPTY = new Waveform(-Caep.BASELINE_MS, List.of());

  public Waveform {
    uv = List.copyOf(uv);
    rateHz = Objects.requireNonNullElse(rateHz, UNSTATED_RATE_HZ);
    if (rateHz <= 0) {
      throw new IllegalArgumentException("rateHz must be above 0, not " + rateHz);
    }
  }

  /** At one value a millisecond. */
  public Waveform(int startMs, List<Double> uv) {
    this(startMs, uv, UNSTATED_RATE_HZ);
  }

  /** The time of the value with this index. */
  public double msAt(int index) {
    return startMs + index * 1000.0 / rateHz;
  }

  /** The index of the value nearest to a time. It is out of bounds if the time is. */
  public int indexAt(double ms) {
    return (int) Math.round((ms - startMs) * rateHz / 1000);
  }

  /** Whether there is a value for this time. */
  public boolean covers(double ms) {
    return indexAt(ms) >= 0 && indexAt(ms) < uv.size();
  }

  /** The value nearest to a time that the waveform {@link #covers}. */
  public double uvAt(double ms) {
    return uv.get(indexAt(ms));
  }

  /** Where the waveform ends, which is one step after its last value. */
  public double endMs() {
    return msAt(uv.size());
  }
}
