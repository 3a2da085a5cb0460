package org.hearken.analysis;

import java.util.Arrays;
import java.util.Optional;
import org.hearken.analysis.paradigm.Paradigm;

/** Holds the latest seconds of a channel, and cuts and judges the sweep at any onset in them. */
final class SweepCutter {
  /** Samples are taken in pieces this short, so that no sweep leaves the history uncut. */
  private static final double PIECE_SECONDS = 0.05;

  private final Paradigm paradigm;
  private final double rejectUv;
  private final RawChannel raw;
  private final FilteredEeg filtered;
  private final FastBand fast;
  private final Gaps gaps = new Gaps();
  private final double[] piece;
  private boolean ended;

  SweepCutter(double rateHz, AnalysisSettings settings, double clipLowUv, double clipHighUv) {
    paradigm = settings.paradigm();
    rejectUv = settings.rejectUv();
    raw = new RawChannel(rateHz, clipLowUv, clipHighUv);
    filtered = new FilteredEeg(rateHz, paradigm);
    fast = new FastBand(rateHz);
    piece = new double[(int) Math.min(4096, Math.ceil(rateHz * PIECE_SECONDS))];
  }

  /** Takes the first few of the samples, and returns how many. */
  int acceptSome(double[] uv, int from, int count) {
    if (ended) {
      throw new IllegalStateException("Samples came after the end of the recording");
    }
    int taken = Math.min(count, piece.length);
    raw.accept(uv, from, taken, piece);
    filtered.accept(piece, taken);
    fast.accept(piece, taken);
    return taken;
  }

  void gap(double fromMs, double toMs) {
    gaps.forgetBefore(oldestMs());
    gaps.add(fromMs, toMs);
  }

  /** Runs the filters out on the last value, which adds no step to the last sweep. */
  void end() {
    ended = true;
    Arrays.fill(piece, raw.restingUv());
    while (filtered.ready() < raw.durationMs() * paradigm.samples(1)) {
      filtered.accept(piece, piece.length);
    }
  }

  /** Whether every sample that bears on this sweep has come, or never will. */
  boolean canCut(long onset) {
    return ended
        || (onset + paradigm.samples(paradigm.endMs()) <= filtered.ready()
            && endMs(onset) + filtered.reachMs() <= raw.seenMs());
  }

  /** The onset is counted in samples at the paradigm's rate. */
  SweepOutcome cut(long onset, int condition) {
    long fromMs = Math.floorDiv(onset, paradigm.samples(1)) - paradigm.baselineMs();
    long toMs = endMs(onset);
    if (fromMs < 0 || toMs > raw.durationMs()) {
      return new DroppedSweep(condition, DropReason.EDGE);
    }
    Optional<DropReason> fault = fault(fromMs - filtered.reachMs(), toMs + filtered.reachMs());
    if (fault.isPresent()) {
      return new DroppedSweep(condition, fault.get());
    }
    int baseline = paradigm.indexAt(0);
    double[] uv = filtered.cut(onset - baseline, paradigm.sweepSamples());
    double baselineUv = 0;
    for (int i = 0; i < baseline; i++) {
      baselineUv += uv[i] / baseline;
    }
    for (int i = 0; i < uv.length; i++) {
      uv[i] -= baselineUv;
      if (Math.abs(uv[i]) > rejectUv) {
        return new DroppedSweep(condition, DropReason.ARTEFACT);
      }
    }
    return new Sweep(
        condition, uv, paradigm, fast.cut(fromMs, paradigm.baselineMs() + paradigm.endMs()));
  }

  /** Rounded up. */
  private long endMs(long onset) {
    return paradigm.endMs() - Math.floorDiv(-onset, paradigm.samples(1));
  }

  private Optional<DropReason> fault(long fromMs, long toMs) {
    if (fromMs < oldestMs() || gaps.touch((double) fromMs, (double) toMs)) {
      return Optional.of(DropReason.GAP);
    }
    return raw.fault(fromMs, toMs);
  }

  /** The start of the history, less a second for running the filters out. */
  private double oldestMs() {
    return raw.seenMs() - FilteredEeg.HISTORY_MS + 1000.0;
  }
}
