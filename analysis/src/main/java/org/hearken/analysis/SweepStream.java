package org.hearken.analysis;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import org.hearken.analysis.paradigm.Caep;
import org.hearken.analysis.templates.EegAutocovariance;
import org.jspecify.annotations.Nullable;

/**
 * Turns one channel of EEG and its stimulus onsets into sweeps: resampled, filtered, cut,
 * baseline-corrected and screened. Times are seconds from the first sample.
 *
 * <p>Every stimulus gives one outcome, in the order told. The outcomes are the same to the last bit
 * however the samples are split into blocks, and whether an onset is told early or late. Not
 * thread-safe.
 */
public final class SweepStream {
  /** A slower recording cannot hold the cortical band. */
  public static final double LOWEST_RATE_HZ = 2 * Caep.HIGH_HZ;

  /** A faster one adds nothing to that band: at this rate no test sound folds onto the EEG. */
  public static final double ENOUGH_RATE_HZ = 14_000;

  private static final double HIGHEST_RATE_HZ = 1e8;

  /** Beyond any recording, and far from overflow. */
  private static final double LATEST_SAMPLE = 1e15;

  private final int sweepRateHz;
  private final SweepCutter cutter;
  private final EegAutocovariance background;
  private final Consumer<SweepOutcome> sink;
  private final Queue<Stimulus> unreported = new ArrayDeque<>();
  private final Queue<Stimulus> uncut =
      new PriorityQueue<>(Comparator.comparingLong(stimulus -> stimulus.onset));

  private final class Stimulus {
    final long onset;
    final int condition;
    @Nullable SweepOutcome outcome;

    Stimulus(double seconds, int condition) {
      onset =
          (long)
              Math.max(-LATEST_SAMPLE, Math.min(LATEST_SAMPLE, Math.rint(seconds * sweepRateHz)));
      this.condition = condition;
    }
  }

  /** The clipping limits are the amplifier's rails; give infinities where they are unknown. */
  public SweepStream(
      double rateHz,
      AnalysisSettings settings,
      double clipLowUv,
      double clipHighUv,
      Consumer<SweepOutcome> sink) {
    double lowestHz = settings.paradigm().lowestRateHz();
    if (!(rateHz >= lowestHz && rateHz <= HIGHEST_RATE_HZ)) {
      throw new IllegalArgumentException(
          "A sample rate of "
              + rateHz
              + " Hz cannot be analysed: it must be "
              + (int) Math.ceil(lowestHz)
              + " Hz to 100 MHz");
    }
    if (!(settings.rejectUv() > 0)) {
      throw new IllegalArgumentException(
          "The rejection limit must be above 0 µV, not " + settings.rejectUv());
    }
    // An inverted channel has its rails the other way round.
    cutter =
        new SweepCutter(
            rateHz, settings, Math.min(clipLowUv, clipHighUv), Math.max(clipLowUv, clipHighUv));
    sweepRateHz = settings.paradigm().rateHz();
    background = new EegAutocovariance(settings.paradigm());
    this.sink = sink;
  }

  /** Takes the next {@code count} samples. One that is not finite counts as a gap. */
  public void accept(double[] uv, int count) {
    Objects.checkFromIndexSize(0, count, uv.length);
    int done = 0;
    while (done < count) {
      done += cutter.acceptSome(uv, done, count - done);
      report();
    }
  }

  /**
   * Tells of a stimulus, any time ahead or up to 10 s after its samples came. Once those samples
   * are forgotten, its sweep is dropped as a gap.
   */
  public void onset(double seconds, int condition) {
    if (Double.isNaN(seconds)) {
      drop(seconds, condition, DropReason.ONSET_UNKNOWN);
      return;
    }
    Stimulus stimulus = new Stimulus(seconds, condition);
    unreported.add(stimulus);
    uncut.add(stimulus);
    report();
  }

  /** Tells of a stimulus that is known to be unusable. It is reported in order with the rest. */
  public void drop(double seconds, int condition, DropReason why) {
    Stimulus stimulus = new Stimulus(seconds, condition);
    stimulus.outcome = new DroppedSweep(condition, why);
    unreported.add(stimulus);
    report();
  }

  /** Tells of filler samples, before they are accepted. Sweeps that they may touch are dropped. */
  public void gap(double fromSeconds, double toSeconds) {
    if (!(fromSeconds <= toSeconds)) {
      throw new IllegalArgumentException(
          "A gap cannot run from " + fromSeconds + " s to " + toSeconds + " s");
    }
    cutter.gap(fromSeconds * 1000, toSeconds * 1000);
  }

  /** Ends the recording and reports what is left. A sweep that runs past the end is dropped. */
  public void finish() {
    cutter.end();
    report();
  }

  private void report() {
    while (!uncut.isEmpty() && cutter.canCut(uncut.element().onset)) {
      Stimulus stimulus = uncut.remove();
      stimulus.outcome = cutter.cut(stimulus.onset, stimulus.condition);
    }
    while (!unreported.isEmpty()) {
      SweepOutcome outcome = unreported.element().outcome;
      if (outcome == null) {
        return;
      }
      unreported.remove();
      // Learning in the order told, not the order cut, keeps the timing of calls out of it.
      sink.accept(outcome instanceof Sweep sweep ? sweep.against(background) : outcome);
    }
  }
}
