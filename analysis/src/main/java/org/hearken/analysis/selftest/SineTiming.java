package org.hearken.analysis.selftest;

import java.util.Arrays;
import java.util.List;
import org.hearken.analysis.Sweep;
import org.hearken.analysis.Waveform;
import org.hearken.analysis.paradigm.Caep;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.PearsonsCorrelation;

/**
 * When the artificial patient's sine came, sweep by sweep: one cycle of 10 Hz, trough first, that
 * is due 50 ms after the onset.
 *
 * @param delayMs how much later than that the average has it
 * @param jitterMs the standard deviation of the single sweeps' delays
 * @param amplitudeUv its peak in the average; negative if the crest came first
 * @param likeness the average's correlation with the sine, from 0 to 1
 */
public record SineTiming(
    double delayMs, double jitterMs, double amplitudeUv, double likeness, Waveform average) {
  private static final int DUE_MS = 50;
  private static final int CYCLE_MS = 100;
  private static final int EARLIEST_MS = -100;
  private static final int LATEST_MS = 300;

  /** From two or more sweeps of one length. */
  public static SineTiming of(List<Sweep> sweeps) {
    if (sweeps.size() < 2) {
      throw new IllegalArgumentException("Jitter needs two sweeps or more, not " + sweeps.size());
    }
    double[] mean = new double[sweeps.get(0).uv().length];
    Arrays.setAll(
        mean, i -> sweeps.stream().mapToDouble(sweep -> sweep.uv()[i]).sum() / sweeps.size());
    double upright = delay(mean, 1);
    double inverted = delay(mean, -1);
    int sign = match(mean, upright) >= -match(mean, inverted) ? 1 : -1;
    double delayMs = sign > 0 ? upright : inverted;
    double[] delays = sweeps.stream().mapToDouble(sweep -> delay(sweep.uv(), sign)).toArray();
    double[] sine = new double[mean.length];
    Arrays.setAll(sine, i -> sine(i - Caep.BASELINE_MS - delayMs));
    double correlation = new PearsonsCorrelation().correlation(mean, sine);
    return new SineTiming(
        delayMs,
        Math.sqrt(StatUtils.variance(delays)),
        match(mean, delayMs),
        Double.isNaN(correlation) ? 0 : Math.abs(correlation),
        new Waveform(-Caep.BASELINE_MS, Arrays.stream(mean).boxed().toList()));
  }

  /** What a sine of peak 1 with no delay has at this time from the onset. */
  public static double sine(double ms) {
    double cycles = (ms - DUE_MS) / CYCLE_MS;
    return cycles > 0 && cycles < 1 ? -Math.sin(2 * Math.PI * cycles) : 0;
  }

  /** The best whole millisecond, refined by a parabola through its neighbours. */
  private static double delay(double[] uv, int sign) {
    double[] matches = new double[LATEST_MS - EARLIEST_MS + 1];
    Arrays.setAll(matches, i -> sign * match(uv, EARLIEST_MS + i));
    int best = 1;
    for (int i = 2; i < matches.length - 1; i++) {
      best = matches[i] > matches[best] ? i : best;
    }
    double bend = matches[best - 1] - 2 * matches[best] + matches[best + 1];
    double between = bend < 0 ? (matches[best - 1] - matches[best + 1]) / (2 * bend) : 0;
    return EARLIEST_MS + best + Math.max(-1, Math.min(1, between));
  }

  /** The least-squares peak of a sine with this delay. */
  private static double match(double[] uv, double delayMs) {
    int first = (int) Math.ceil(DUE_MS + delayMs);
    double sum = 0;
    for (int ms = first; ms < first + CYCLE_MS; ms++) {
      sum += uv[Caep.BASELINE_MS + ms] * sine(ms - delayMs);
    }
    return sum / (CYCLE_MS / 2.0);
  }
}
