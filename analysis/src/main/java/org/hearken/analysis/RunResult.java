package org.hearken.analysis;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The figures of one run, so far or at its decision.
 *
 * @param t2 Hotelling's statistic, null (like {@code p}) with too few sweeps
 * @param halfA the average of every other sweep; {@code halfB} has the rest
 * @param peaks empty unless a response was detected
 */
public record RunResult(
    Grounds grounds,
    int presented,
    int accepted,
    Map<DropReason, Integer> dropped,
    @Nullable Double t2,
    @Nullable Double p,
    @Nullable Double residualNoiseUv,
    List<Look> looks,
    Waveform average,
    Waveform halfA,
    Waveform halfB,
    List<Peak> peaks) {

  /** Raised whenever the same samples and settings could give other figures. */
  public static final int ANALYSIS_VERSION = 1;

  public Decision decision() {
    return grounds.decision();
  }

  public int rejected() {
    return presented - accepted;
  }

  /**
   * With onsets early by an unknown time, no latency holds, and a response may have been missed.
   */
  public RunResult untimed() {
    return with(decision() == Decision.ABSENT ? Grounds.TIMING_UNCONFIRMED : grounds, List.of());
  }

  /** The same figures, overridden by something that the samples cannot show. */
  public RunResult withGrounds(Grounds other) {
    return with(other, peaks);
  }

  private RunResult with(Grounds other, List<Peak> otherPeaks) {
    return new RunResult(
        other,
        presented,
        accepted,
        dropped,
        t2,
        p,
        residualNoiseUv,
        looks,
        average,
        halfA,
        halfB,
        otherPeaks);
  }
}
