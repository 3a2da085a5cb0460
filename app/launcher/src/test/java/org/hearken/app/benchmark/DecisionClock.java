package org.hearken.app.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.hearken.acquisition.SampleBlock;
import org.hearken.acquisition.SampleSink;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.session.TestStatus;
import org.hearken.patients.Run;
import org.jspecify.annotations.Nullable;

/**
 * Times the thread of the samples, to tell when each sweep's outcome would have been published had
 * the datagrams come in real time: each is begun when it is due or when the one before it is done.
 */
final class DecisionClock implements SampleSink {
  /** An outcome was published so many seconds into the recording. */
  record Published(double seconds, double workSeconds) {}

  private static final double RATE_HZ = 16_000;

  private final SampleSink booth;
  private final LongSupplier nanos;
  private final List<Published> published = new ArrayList<>();
  private volatile @Nullable ClinicSession session;
  private long frames;
  private long busyNanos;
  private double doneSeconds;
  private int accepted;

  DecisionClock(SampleSink booth, LongSupplier nanos) {
    this.nanos = nanos;
    this.booth = booth;
  }

  void follow(ClinicSession followed) {
    session = followed;
  }

  /** Once the booth is closed. */
  List<Published> published() {
    return published;
  }

  @Override
  public void accept(SampleBlock block) {
    frames += block.frames();
    long start = nanos.getAsLong();
    booth.accept(block);
    busyNanos += nanos.getAsLong() - start;
  }

  @Override
  public void gap(long firstFrame, long lost) {
    booth.gap(firstFrame, lost);
  }

  @Override
  public void tick() {
    long start = nanos.getAsLong();
    booth.tick();
    doneSeconds =
        Math.max(doneSeconds, frames / RATE_HZ) + (busyNanos + nanos.getAsLong() - start) / 1e9;
    busyNanos = 0;
    Optional.ofNullable(session).flatMap(ClinicSession::test).ifPresent(this::note);
  }

  private void note(TestStatus status) {
    List<Run> saved = session.record().runs();
    int now =
        saved.stream().mapToInt(run -> run.result().accepted()).sum()
            + status.open().stream().mapToInt(run -> run.result().accepted()).sum();
    if (now > accepted) {
      double work = doneSeconds - frames / RATE_HZ;
      published.add(new Published(status.seconds() + work, work));
    }
    accepted = now;
  }
}
