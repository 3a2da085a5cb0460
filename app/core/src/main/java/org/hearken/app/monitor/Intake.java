package org.hearken.app.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import org.hearken.acquisition.FrameSink;
import org.hearken.acquisition.Montage;
import org.hearken.acquisition.link.ArrivalTimes;
import org.jspecify.annotations.Nullable;

/** The link's side of the monitor. It only copies and counts. */
final class Intake implements FrameSink {
  private static final int SLICES_A_SECOND = 50;

  /** What exists once the amplifier has said what its channels are. */
  record Begun(Montage montage, Backlog backlog) {}

  /** A replayed event, or a break that no frames stand in for. */
  record Mark(long frame, long frames, String label) {}

  final ArrivalTimes arrivals = new ArrivalTimes();
  private final Queue<Mark> marks = new ConcurrentLinkedQueue<>();
  private final Pace pace;
  private volatile @Nullable Begun begun;
  private volatile boolean ended;
  private long dueNanos;

  Intake(Pace pace) {
    this.pace = pace;
  }

  @Override
  public void begin(Montage montage) {
    int channels = montage.leads().size();
    dueNanos = System.nanoTime();
    begun =
        new Begun(montage, new Backlog(channels, Backlog.capacityFor(channels, montage.rateHz())));
  }

  @Override
  public void accept(int[][] counts, int frames) {
    arrivals.arrived(System.nanoTime());
    Begun stream = Objects.requireNonNull(begun);
    try {
      if (pace == Pace.REAL_TIME) {
        slowly(stream, counts, frames);
      } else if (!ended) {
        stream.backlog().put(counts, 0, frames, pace == Pace.FASTEST);
      }
    } catch (InterruptedException e) {
      // A driver interrupts its own thread to close.
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void gap(long firstFrame, long frames) {
    if (frames == 0) {
      event(firstFrame, 0, MonitorFile.GAP);
    } else {
      Objects.requireNonNull(begun).backlog().gap(firstFrame, frames);
    }
  }

  @Override
  public void event(long frame, long frames, String label) {
    marks.add(new Mark(frame, frames, label));
  }

  @Override
  public void ended() {
    Begun stream = begun;
    if (stream != null) {
      stream.backlog().close();
    }
    ended = true;
  }

  /** Takes them off the queue. */
  List<Mark> marksBefore(long frame) {
    List<Mark> due = new ArrayList<>();
    while (!marks.isEmpty() && marks.element().frame() < frame) {
      due.add(marks.remove());
    }
    return due;
  }

  boolean over() {
    return ended;
  }

  @Nullable Begun begun() {
    return begun;
  }

  private void slowly(Begun stream, int[][] counts, int frames) throws InterruptedException {
    int rateHz = stream.montage().rateHz();
    int slice = Math.max(1, rateHz / SLICES_A_SECOND);
    for (int from = 0; from < frames && !ended; from += slice) {
      int run = Math.min(slice, frames - from);
      stream.backlog().put(counts, from, run, true);
      dueNanos += run * 1_000_000_000L / rateHz;
      TimeUnit.NANOSECONDS.sleep(dueNanos - System.nanoTime());
    }
  }
}
