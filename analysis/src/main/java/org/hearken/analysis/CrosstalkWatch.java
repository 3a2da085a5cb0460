package org.hearken.analysis;

import java.util.Arrays;
import java.util.Optional;
import org.hearken.analysis.maths.Moments;
import org.hearken.analysis.maths.Vectors;
import org.hearken.analysis.paradigm.Paradigm;

/**
 * Looks in sweeps for two things that no slow response does: power above the EEG's band that rises
 * with each sound, and a deflection before {@link Paradigm#crosstalkMs}.
 */
public final class CrosstalkWatch {
  private static final int LEAST_SWEEPS = 8;
  private static final double SURE_P = 1e-6;
  private static final double EXTENT_P = 1e-4;

  /** Suspicion only makes the test for a response stricter, so it needs less proof. */
  private static final double SUSPECT_P = 0.005;

  private static final double LEAST_UV = 1;

  /** A middle-latency response may be half this. */
  private static final double LEAST_SURE_DEFLECTION_UV = 2;

  /** The filter spreads a little of any large wave back to the onset. */
  private static final double LEAST_SHARE_OF_PEAK = 0.2;

  private static final int WINDOW_BINS = 3;

  private static final int TONE_BURST_MS = 80;

  private final Paradigm paradigm;
  private final int onsetBin;
  private final int quietBins;
  private final Moments[] bins;
  private final Moments[] windows;
  private final Moments quiet = new Moments();
  private final Moments deflection = new Moments();

  /** A tone that starts abruptly leaves a blip at its onset, and another where it ends. */
  private final Moments blip = new Moments();

  private final double[] sumUv;

  public CrosstalkWatch(AgeGroup age) {
    this(age.caep());
  }

  public CrosstalkWatch(Paradigm paradigm) {
    this.paradigm = paradigm;
    onsetBin = paradigm.baselineMs() / FastBand.BIN_MS;
    quietBins = onsetBin - 2;
    bins = Moments.array((paradigm.baselineMs() + paradigm.endMs()) / FastBand.BIN_MS);
    windows = Moments.array(Math.max(0, bins.length - WINDOW_BINS + 1));
    sumUv = new double[paradigm.sweepSamples()];
  }

  /**
   * Only a sweep from a {@link SweepStream} knows what was filtered out of it; others are ignored.
   */
  public void add(Sweep sweep) {
    double[] fast = sweep.fastBand();
    if (paradigm.crosstalkMs() == 0 || fast.length != bins.length) {
      return;
    }
    double before = mean(fast, 0, quietBins);
    quiet.add(before);
    for (int i = 0; i < bins.length; i++) {
      bins[i].add(fast[i] - before);
    }
    for (int i = 0; i < windows.length; i++) {
      windows[i].add(mean(fast, i, i + WINDOW_BINS) - before);
    }
    deflection.add(meanUv(sweep, 5, paradigm.crosstalkMs()) - meanUv(sweep, -35, -10));
    blip.add(meanUv(sweep, -8, 10) - meanUv(sweep, -40, -15));
    Vectors.addScaled(sumUv, sweep.uv(), 1);
  }

  /** Crosstalk that is sure enough to tell the operator of. */
  public Optional<Crosstalk> found() {
    return with(deflected(deflection, SURE_P, LEAST_SURE_DEFLECTION_UV));
  }

  /** Crosstalk that is likely enough for a detection to be doubted. */
  Optional<Crosstalk> suspected() {
    return with(deflected(deflection, SUSPECT_P, LEAST_UV));
  }

  private Optional<Crosstalk> with(boolean deflected) {
    if (quiet.count() < LEAST_SWEEPS) {
      return Optional.empty();
    }
    Optional<Crosstalk> fast = fast();
    if (!deflected) {
      return fast;
    }
    return Optional.of(
        new Crosstalk(
            Math.hypot(deflection.mean(), fast.map(Crosstalk::rmsUv).orElse(0.0)),
            0,
            Math.max(deflectionEndMs(), fast.map(Crosstalk::toMs).orElse(TONE_BURST_MS)),
            true));
  }

  private Optional<Crosstalk> fast() {
    int best = onsetBin;
    for (int i = onsetBin; i < windows.length; i++) {
      best = windows[i].t() > windows[best].t() ? i : best;
    }
    // Pulses that keep step with the sounds come before the onset too.
    double loudestBefore =
        Arrays.stream(windows, 0, quietBins - WINDOW_BINS + 1)
            .mapToDouble(Moments::mean)
            .max()
            .orElse(0);
    if (windows[best].mean() <= 2 * Math.max(0, loudestBefore)
        || excessUv(windows[best]) < LEAST_UV
        || windows[best].p() > SURE_P) {
      return Optional.empty();
    }
    double rmsUv =
        Arrays.stream(windows, onsetBin, windows.length)
            .filter(window -> window.p() < EXTENT_P)
            .mapToDouble(this::excessUv)
            .max()
            .orElseThrow();
    int first = best;
    int last = best + WINDOW_BINS - 1;
    for (int i = onsetBin; i < bins.length; i++) {
      if (excessUv(bins[i]) > Math.max(LEAST_UV, rmsUv / 30) && bins[i].p() < EXTENT_P) {
        first = Math.min(first, i);
        last = Math.max(last, i);
      }
    }
    return Optional.of(
        new Crosstalk(
            rmsUv,
            (first - onsetBin) * FastBand.BIN_MS,
            (last + 1 - onsetBin) * FastBand.BIN_MS,
            deflected(deflection, SUSPECT_P, LEAST_UV) || deflected(blip, SUSPECT_P, LEAST_UV)));
  }

  private double excessUv(Moments rise) {
    return Math.sqrt(Math.exp(quiet.mean()) * Math.max(0, Math.expm1(rise.mean())));
  }

  private boolean deflected(Moments step, double p, double leastUv) {
    if (quiet.count() < LEAST_SWEEPS) {
      return false;
    }
    double peakUv = Arrays.stream(sumUv).map(Math::abs).max().orElseThrow() / quiet.count();
    return Math.abs(step.mean()) >= Math.max(leastUv, LEAST_SHARE_OF_PEAK * peakUv) && step.p() < p;
  }

  /** The last time that the average is still half as far out as it began, on the same side. */
  private int deflectionEndMs() {
    int end = sumUv.length;
    while (end > paradigm.indexAt(0) && sumUv[end - 1] / quiet.count() / deflection.mean() < 0.5) {
      end--;
    }
    return end / paradigm.samples(1) - paradigm.baselineMs();
  }

  private double meanUv(Sweep sweep, int fromMs, int toMs) {
    return mean(sweep.uv(), paradigm.indexAt(fromMs), paradigm.indexAt(toMs));
  }

  private static double mean(double[] values, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return sum / (to - from);
  }
}
