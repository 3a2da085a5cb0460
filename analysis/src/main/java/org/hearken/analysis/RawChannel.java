package org.hearken.analysis;

import java.util.Arrays;
import java.util.Optional;

/**
 * Watches raw samples for what filtering would hide: missing values, clipping and a dead channel.
 * It keeps a summary of each recent millisecond, so a verdict on a stretch does not depend on what
 * came after it.
 */
final class RawChannel {
  /** A kilovolt. Anything larger is no measurement, and could overflow the filters for good. */
  private static final double LARGEST_UV = 1e9;

  /** A converter's top code is one step short of its nominal rail. */
  private static final double RAIL_TOLERANCE = 1e-4;

  private static final double FLAT_SECONDS = 0.1;
  private static final int FLAT_SAMPLES = 20;
  private static final double PINNED_SECONDS = 0.02;
  private static final int PINNED_SAMPLES = 8;

  private final double rateHz;
  private final double lowRailUv;
  private final double highRailUv;
  private final long flatSamples;
  private final long pinnedSamples;
  private final Millisecond[] history = new Millisecond[FilteredEeg.HISTORY_MS];

  private long samples;
  private long currentMs;
  private long currentStartSample;
  private long currentEndSample;
  private double originUv = Double.NaN;
  private double lastUv = Double.NaN;
  private long repeats;

  private static final class Millisecond {
    /** Of its first sample, and of any that is held or on a rail: the rest decide nothing. */
    double lowestUv;

    double highestUv;
    boolean missing;
    boolean flat;

    /** A value that has been held long enough to be a rail, or NaN. */
    double heldUv;

    void widen(double uv) {
      lowestUv = Math.min(lowestUv, uv);
      highestUv = Math.max(highestUv, uv);
    }

    void clear() {
      lowestUv = Double.POSITIVE_INFINITY;
      highestUv = Double.NEGATIVE_INFINITY;
      missing = false;
      flat = false;
      heldUv = Double.NaN;
    }
  }

  RawChannel(double rateHz, double clipLowUv, double clipHighUv) {
    this.rateHz = rateHz;
    lowRailUv = clipLowUv * (1 + Math.copySign(RAIL_TOLERANCE, clipLowUv));
    highRailUv = clipHighUv * (1 - Math.copySign(RAIL_TOLERANCE, clipHighUv));
    flatSamples = Math.max(FLAT_SAMPLES, Math.round(FLAT_SECONDS * rateHz));
    pinnedSamples = Math.max(PINNED_SAMPLES, Math.round(PINNED_SECONDS * rateHz));
    Arrays.setAll(history, i -> new Millisecond());
    open(0);
  }

  /**
   * Notes the samples and copies them to {@code levelled}, fit for filtering: the first value is
   * subtracted, so that an offset causes no transient, and a missing one repeats the last.
   */
  void accept(double[] uv, int from, int count, double[] levelled) {
    System.arraycopy(uv, from, levelled, 0, count);
    for (int done = 0; done < count; ) {
      int end = (int) Math.min(count, done + pinnedSamples / 2);
      if (repeats + end - done < pinnedSamples
          && !Double.isNaN(lastUv)
          && withinRails(levelled, done, end)) {
        skim(levelled, done, end);
      } else {
        scan(levelled, done, end);
      }
      done = end;
    }
    subtract(levelled, count, Double.isNaN(originUv) ? 0 : originUv);
  }

  /** The last levelled value. */
  double restingUv() {
    return Double.isNaN(lastUv) ? 0 : lastUv - originUv;
  }

  /** Everything before this time has been seen. */
  long seenMs() {
    return currentMs;
  }

  long durationMs() {
    return (long) Math.ceil(samples * 1000.0 / rateHz);
  }

  /** What is wrong with the part of this stretch that has been recorded, if anything. */
  Optional<DropReason> fault(long fromMs, long toMs) {
    long first = Math.max(0, fromMs);
    long end = Math.min(toMs, currentMs + 1);
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    boolean flat = false;
    for (long ms = first; ms < end; ms++) {
      Millisecond summary = history[FilteredEeg.slot(ms)];
      if (summary.missing) {
        return Optional.of(DropReason.GAP);
      }
      lowest = Math.min(lowest, summary.lowestUv);
      highest = Math.max(highest, summary.highestUv);
      flat |= summary.flat;
    }
    if (lowest <= lowRailUv || highest >= highRailUv) {
      return Optional.of(DropReason.CLIPPED);
    }
    // An amplifier may saturate short of the converter's rails: its extreme is then a plateau.
    for (long ms = first; ms < end && lowest < highest; ms++) {
      double held = history[FilteredEeg.slot(ms)].heldUv;
      if (held == lowest || held == highest) {
        return Optional.of(DropReason.CLIPPED);
      }
    }
    return flat ? Optional.of(DropReason.FLAT) : Optional.empty();
  }

  private boolean withinRails(double[] uv, int from, int to) {
    double low = Math.max(lowRailUv, -LARGEST_UV);
    double high = Math.min(highRailUv, LARGEST_UV);
    for (int i = from; i < to; i++) {
      if (!(uv[i] > low && uv[i] < high)) {
        return false;
      }
    }
    return true;
  }

  /** Does what {@link #scan} would, faster, for samples that are not missing, held or on a rail. */
  private void skim(double[] uv, int from, int to) {
    for (int at = from; at < to; ) {
      if (samples == currentStartSample) {
        history[FilteredEeg.slot(currentMs)].widen(uv[at]);
      }
      int length = (int) Math.min(to - at, currentEndSample - samples);
      advance(length);
      at += length;
    }
    double last = uv[to - 1];
    int held = 1;
    while (held < to - from && uv[to - 1 - held] == last) {
      held++;
    }
    repeats = held == to - from && last == lastUv ? repeats + held : held;
    lastUv = last;
  }

  private void scan(double[] uv, int from, int to) {
    for (int i = from; i < to; i++) {
      Millisecond summary = history[FilteredEeg.slot(currentMs)];
      if (Math.abs(uv[i]) < LARGEST_UV) {
        if (Double.isNaN(lastUv)) {
          originUv = uv[i];
          // The missing samples before it must come out as zero.
          Arrays.fill(uv, 0, i, originUv);
        }
        note(uv[i], summary);
      } else {
        summary.missing = true;
        uv[i] = Double.isNaN(lastUv) ? 0 : lastUv;
      }
      advance(1);
    }
  }

  private void note(double uv, Millisecond summary) {
    repeats = uv == lastUv ? repeats + 1 : 1;
    lastUv = uv;
    boolean pinned = repeats >= pinnedSamples;
    if (pinned) {
      summary.heldUv = uv;
      summary.flat |= repeats >= flatSamples;
    }
    if (pinned || samples == currentStartSample || uv <= lowRailUv || uv >= highRailUv) {
      summary.widen(uv);
    }
  }

  private static void subtract(double[] uv, int count, double offsetUv) {
    for (int i = 0; i < count; i++) {
      uv[i] -= offsetUv;
    }
  }

  private void advance(int count) {
    samples += count;
    while (samples >= currentEndSample) {
      open(currentMs + 1);
    }
  }

  private void open(long ms) {
    currentMs = ms;
    currentStartSample = samples;
    currentEndSample = (long) Math.ceil((ms + 1) * rateHz / 1000);
    history[FilteredEeg.slot(ms)].clear();
  }
}
