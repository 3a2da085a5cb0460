package org.hearken.acquisition.cc3200;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.hearken.acquisition.SampleBlock;
import org.hearken.acquisition.SampleSink;
import org.jspecify.annotations.Nullable;

/**
 * Finds lost datagrams, which carry no counter, from arrival times.
 *
 * <p>Delay comes and goes, but after a loss every datagram is a whole period later than its count
 * says. So one that is on time proves that none before it was lost, and late ones are held until
 * such a proof comes or a third of a second has passed without one.
 */
final class GapLocator {
  private static final int LOOKAHEAD = 24;
  private static final double ON_TIME_PERIODS = 0.6;

  /**
   * How fast the expected time may creep later, to follow a clock a little slower than measured.
   */
  private static final double CREEP_PERIODS = 0.012;

  /** A bridge placed this many datagrams early shifts too little of a sweep to matter. */
  private static final int LOCATED_WITHIN = 2;

  /**
   * A longer outage is shortened in the stream. Two seconds keep every sweep clear of both ends.
   */
  private static final int LONGEST_FILL = 125;

  private final SampleSink sink;
  private final IntConsumer onLoss;
  private final Cadence cadence = new Cadence();
  private final List<Arrival> held = new ArrayList<>();
  private boolean started;
  private double dueNanos;
  private long frame;
  private long lostInAll;
  private @Nullable SampleBlock last;

  /** {@code onLoss} is told each number lost, and a negative one when some prove only late. */
  GapLocator(SampleSink sink, IntConsumer onLoss) {
    this.sink = sink;
    this.onLoss = onLoss;
  }

  double periodNanos() {
    return cadence.periodNanos();
  }

  void accept(Arrival arrival) {
    cadence.arrived(arrival.nanos());
    held.add(arrival);
    if (!started && cadence.measured()) {
      started = true;
      dueNanos = held.get(0).nanos();
    }
    if (!started) {
      return;
    }
    releaseProven();
    while (held.size() >= LOOKAHEAD && !catchingUp()) {
      fillFirstLoss();
      releaseProven();
    }
  }

  /** Lets go of what is held, when no more is coming to settle it. */
  void flush() {
    if (started && !held.isEmpty()) {
      sink.gap(frame, (long) held.size() * Cc3200Wire.DATAGRAM_FRAMES);
    }
    release(held.size());
  }

  private void releaseProven() {
    for (int i = 0; i < held.size(); i++) {
      double late = periodsLate(i);
      if (late < ON_TIME_PERIODS) {
        if (late < -ON_TIME_PERIODS && lostInAll > 0) {
          count((int) Math.max(Math.round(late), -lostInAll));
        }
        dueNanos += Math.min(late, CREEP_PERIODS) * periodNanos();
        release(i + 1);
        i = -1;
      }
    }
  }

  /** After a stall the backlog comes in a rush, and its end may yet be on time. */
  private boolean catchingUp() {
    long span = held.get(held.size() - 1).nanos() - held.get(held.size() - LOOKAHEAD).nanos();
    return span < 0.7 * LOOKAHEAD * periodNanos() && held.size() < 2 * LONGEST_FILL;
  }

  private void fillFirstLoss() {
    double least =
        IntStream.range(0, held.size()).mapToDouble(this::periodsLate).min().orElseThrow();
    int lost = (int) Math.max(1, Math.floor(least + 1 - ON_TIME_PERIODS));
    int doubtful = 0;
    while (doubtful < held.size() - 1 && periodsLate(doubtful) - lost >= ON_TIME_PERIODS) {
      doubtful++;
    }
    int filled = Math.min(lost, LONGEST_FILL);
    if (lost > 1 || doubtful > LOCATED_WITHIN) {
      sink.gap(frame, (long) (filled + doubtful) * Cc3200Wire.DATAGRAM_FRAMES);
    }
    count(lost);
    // After a long outage the clocks have drifted, and only the new arrivals say what is on time.
    dueNanos += (lost > LOOKAHEAD ? least : lost) * periodNanos();
    bridge(filled, held.get(0).block());
  }

  /** A straight line across the EEG. The loop-back holds its level, and is marked as filled in. */
  private void bridge(int datagrams, SampleBlock next) {
    int frames = Cc3200Wire.DATAGRAM_FRAMES;
    SampleBlock before = last == null ? next : last;
    double from = before.eeg()[frames - 1];
    double step = (next.eeg()[0] - from) / (datagrams * frames + 1);
    int[] loopback = new int[frames];
    Arrays.fill(loopback, Arrays.stream(before.loopback()).sum() / frames);
    for (int n = 0; n < datagrams; n++) {
      int[] eeg = new int[frames];
      for (int i = 0; i < frames; i++) {
        eeg[i] = (int) Math.round(from + step * (n * frames + i + 1));
      }
      emit(new SampleBlock(eeg, loopback, true, before.audioFramesSent()));
    }
  }

  private void count(int lost) {
    lostInAll += lost;
    onLoss.accept(lost);
  }

  private double periodsLate(int index) {
    return (held.get(index).nanos() - dueNanos) / periodNanos() - index;
  }

  private void release(int count) {
    for (int i = 0; i < count; i++) {
      emit(held.get(i).block());
    }
    held.subList(0, count).clear();
    dueNanos += count * periodNanos();
  }

  private void emit(SampleBlock block) {
    sink.accept(block);
    frame += block.frames();
    last = block;
  }
}
