package org.hearken.analysis.interference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.Crosstalk;
import org.hearken.analysis.Decimator;
import org.hearken.analysis.SweepStream;
import org.hearken.analysis.paradigm.Paradigm;
import org.hearken.analysis.spectrum.Spectrum;

/**
 * Checks one channel as its samples arrive, in memory that does not grow with their number. Times
 * are seconds from the first sample. Not thread-safe.
 */
public final class InterferenceCheck {
  /** Fast enough to show the shape of a pulse that lasts a millisecond. */
  private static final double LEAST_WORKING_RATE_HZ = 4000;

  /** A kilovolt. Anything larger is no measurement. */
  private static final double LARGEST_UV = 1e9;

  private record Missing(long from, long to) {}

  private final double rateHz;
  private final double lowRailUv;
  private final double highRailUv;
  private final Decimator decimator;
  private final SteadyInterference steady;
  private final OnsetAverage average;
  private final Queue<Missing> gaps = new PriorityQueue<>(Comparator.comparingLong(Missing::from));
  private final double[] piece = new double[256];
  private ClipWatch clipping;
  private FlatWatch flat;
  private long samples;
  private double originUv = Double.NaN;
  private double levelledUv;

  /** The rails are the amplifier's; give infinities where they are unknown. */
  public InterferenceCheck(double rateHz, double lowRailUv, double highRailUv) {
    if (!(rateHz > 0 && rateHz <= 1e8)) {
      throw new IllegalArgumentException("A sample rate of " + rateHz + " Hz cannot be checked");
    }
    this.rateHz = rateHz;
    this.lowRailUv = Math.min(lowRailUv, highRailUv);
    this.highRailUv = Math.max(lowRailUv, highRailUv);
    int factor = (int) Math.max(1, rateHz / LEAST_WORKING_RATE_HZ);
    SteadyInterference lines = new SteadyInterference(rateHz / factor);
    OnsetAverage locked = new OnsetAverage(rateHz / factor);
    steady = lines;
    average = locked;
    decimator =
        new Decimator(
            factor,
            uv -> {
              lines.add(uv);
              locked.add(uv);
            });
    clipping = new ClipWatch(this.lowRailUv, this.highRailUv);
    flat = new FlatWatch(rateHz);
  }

  /** Tells of a stimulus, any time ahead or up to 5 s late. */
  public void onset(double seconds) {
    if (rateHz >= SweepStream.LOWEST_RATE_HZ) {
      average.onset(seconds);
    }
  }

  /** Tells of filler samples, or of a join if the times are equal, before they are accepted. */
  public void gap(double fromSeconds, double toSeconds) {
    long from = Math.round(fromSeconds * rateHz);
    gaps.add(new Missing(from, Math.max(from + 1, Math.round(toSeconds * rateHz))));
  }

  /** Takes the next {@code count} samples. One that is not finite counts as a gap. */
  public void accept(double[] uv, int count) {
    int filled = 0;
    for (int i = 0; i < count; i++, samples++) {
      boolean missing = !(Math.abs(uv[i]) < LARGEST_UV) || inGap();
      if (!missing) {
        clipping.add(uv[i]);
        flat.add(uv[i]);
        originUv = Double.isNaN(originUv) ? uv[i] : originUv;
        levelledUv = uv[i] - originUv;
      }
      piece[filled++] = levelledUv;
      if (missing || filled == piece.length) {
        decimator.accept(piece, filled);
        filled = 0;
      }
      if (missing) {
        steady.gap();
      }
    }
    decimator.accept(piece, filled);
  }

  /** Forgets the signal so far, so that a fault which has been mended is no longer found. */
  public void startAfresh() {
    steady.reset();
    clipping = new ClipWatch(lowRailUv, highRailUv);
    flat = new FlatWatch(rateHz);
  }

  Spectrum spectrum() {
    return steady.spectrum();
  }

  /**
   * What is wrong so far, the gravest first.
   *
   * @param inSweeps the crosstalk that a {@link CrosstalkWatch} has found in this channel's sweeps
   */
  public List<Finding> findings(Optional<Crosstalk> inSweeps, AgeGroup age) {
    return findings(inSweeps, age.caep());
  }

  /** The same for the response of any paradigm. */
  public List<Finding> findings(Optional<Crosstalk> inSweeps, Paradigm paradigm) {
    List<Finding> findings = new ArrayList<>();
    flat.finding().ifPresent(findings::add);
    clipping.finding().ifPresent(findings::add);
    List<Finding> lines = steady.findings(average::lockOf, paradigm);
    // Locked pulses fill the whole sweep, and have been named already.
    boolean lockedLines = lines.stream().anyMatch(Finding::reachesResult);
    inSweeps
        .or(average::crosstalk)
        .map(found -> Finding.Leak.of(found, paradigm))
        .filter(leak -> !(lockedLines && leak.covers()))
        .ifPresent(findings::add);
    findings.addAll(lines);
    return List.copyOf(findings);
  }

  private boolean inGap() {
    while (!gaps.isEmpty() && gaps.element().to() <= samples) {
      gaps.remove();
    }
    return !gaps.isEmpty() && gaps.element().from() <= samples;
  }
}
