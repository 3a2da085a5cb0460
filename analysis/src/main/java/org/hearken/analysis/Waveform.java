package org.hearken.analysis;

import java.util.List;

/** Microvolts at one value a millisecond, from {@code startMs} relative to the onset. */
public record Waveform(int startMs, List<Double> uv) {
  /** The average of no sweeps. */
  public static final Waveform EMPTY = new Waveform(-AgeGroup.BASELINE_MS, List.of());

  public Waveform {
    uv = List.copyOf(uv);
  }
}
