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
  private long currentEndSample;
  private double originUv = Double.NaN;
  private double lastUv = Double.NaN;
  private long repeats;

  private static final class Millisecond {
    double lowestUv;
    double highestUv;
    boolean missing;
    boolean flat;

    /** A value that has been held long enough to be a rail, or NaN. */
    double heldUv;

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
    int done = 0;
    while (done < count) {
      int length = (int) Math.min(count - done, currentEndSample - samples);
      if (!skim(uv, from + done, length, levelled, done)) {
        scan(uv, from + done, length, levelled, done);
      }
      done += length;
      samples += length;
      while (samples >= currentEndSample) {
        open(currentMs + 1);
      }
    }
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

  /** Does what {@link #scan} would, faster, if none of the samples is missing or can be pinned. */
  private boolean skim(double[] uv, int from, int length, double[] levelled, int to) {
    if (length == 0 || repeats + length >= pinnedSamples || Double.isNaN(lastUv)) {
      return false;
    }
    long lowest = Long.MAX_VALUE;
    long highest = Long.MIN_VALUE;
    for (int i = 0; i < length; i++) {
      long rank = ordered(Double.doubleToRawLongBits(uv[from + i]));
      lowest = Math.min(lowest, rank);
      highest = Math.max(highest, rank);
      levelled[to + i] = uv[from + i] - originUv;
    }
    double lowestUv = Double.longBitsToDouble(ordered(lowest));
    double highestUv = Double.longBitsToDouble(ordered(highest));
    if (!(lowestUv > -LARGEST_UV && highestUv < LARGEST_UV)) {
      return false;
    }
    Millisecond summary = history[FilteredEeg.slot(currentMs)];
    summary.lowestUv = Math.min(summary.lowestUv, lowestUv);
    summary.highestUv = Math.max(summary.highestUv, highestUv);
    double last = uv[from + length - 1];
    int held = 1;
    while (held < length && uv[from + length - 1 - held] == last) {
      held++;
    }
    repeats = held == length && last == lastUv ? repeats + held : held;
    lastUv = last;
    return true;
  }

  /** A double's bits in the order of its value, and back. Integers compare several times faster. */
  private static long ordered(long bits) {
    return bits ^ ((bits >> 63) >>> 1);
  }

  private void scan(double[] uv, int from, int length, double[] levelled, int to) {
    Millisecond summary = history[FilteredEeg.slot(currentMs)];
    double lowest = summary.lowestUv;
    double highest = summary.highestUv;
    double last = lastUv;
    long held = repeats;
    for (int i = 0; i < length; i++) {
      double value = uv[from + i];
      if (!(Math.abs(value) < LARGEST_UV)) {
        summary.missing = true;
        levelled[to + i] = Double.isNaN(last) ? 0 : last - originUv;
        continue;
      }
      if (Double.isNaN(last)) {
        originUv = value;
      }
      held = value == last ? held + 1 : 1;
      if (held >= pinnedSamples) {
        summary.heldUv = value;
        summary.flat |= held >= flatSamples;
      }
      lowest = Math.min(lowest, value);
      highest = Math.max(highest, value);
      last = value;
      levelled[to + i] = value - originUv;
    }
    summary.lowestUv = lowest;
    summary.highestUv = highest;
    lastUv = last;
    repeats = held;
  }

  private void open(long ms) {
    currentMs = ms;
    currentEndSample = (long) Math.ceil((ms + 1) * rateHz / 1000);
    history[FilteredEeg.slot(ms)].clear();
  }
}
