package org.hearken.app.monitor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.hearken.acquisition.Montage;
import org.hearken.acquisition.link.Threads;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Listens to one amplifier. The link only queues its samples; one thread takes them to the disk,
 * and then copies them for the screen and the feed, for which it never waits.
 */
public final class Monitor implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Monitor.class);
  private static final int PAUSE_MS = 10;

  private final Source source;
  private final Intake intake;
  private final List<Subscription> subscriptions = new CopyOnWriteArrayList<>();
  private final Thread writer = new Thread(this::write, "monitor-writer");
  private @Nullable Take take;
  private volatile boolean drained;

  public Monitor(Source source) {
    this.source = source;
    intake = new Intake(source.pace());
    writer.setDaemon(true);
  }

  public void start() throws IOException {
    writer.start();
    try {
      source.amplifier().listen(intake);
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  public Source source() {
    return source;
  }

  /** Empty until the amplifier has said what its channels are. */
  public Optional<Montage> montage() {
    return Optional.ofNullable(intake.begun()).map(Intake.Begun::montage);
  }

  /**
   * Records every channel from now, or from the start if that is still to come. Seconds may be
   * infinite.
   */
  public Take record(Path file, double seconds) throws IOException {
    Take.check(file);
    return begin(file, seconds);
  }

  /** Under the same lock as {@link #current}, so no frame passes between its start and its use. */
  private synchronized Take begin(Path file, double seconds) throws IOException {
    Take before = take;
    if (drained || (before != null && !before.finished().isDone())) {
      throw new IOException(Messages.of(drained ? "closed" : "alreadyRecording"));
    }
    Take next = new Take(file, seconds, () -> backlog().map(Backlog::received).orElse(0L));
    take = next;
    return next;
  }

  public Load load() {
    Optional<Backlog> backlog = backlog();
    return new Load(
        source.amplifier().health(),
        backlog.map(Backlog::received).orElse(0L),
        backlog.map(Backlog::overflowed).orElse(0L),
        queueShare(),
        backlog.map(Backlog::peakShare).orElse(0.0),
        source.amplifier().arrivalIntervals().orElseGet(intake.arrivals::counts));
  }

  /** Whether the stream is over, and all of it has been passed on. */
  public boolean ended() {
    return drained;
  }

  /** Frees the device, and returns once all that was received is in the file. */
  @Override
  public void close() {
    if (source.pace() != Pace.LIVE) {
      intake.ended();
    }
    source.amplifier().close();
    intake.ended();
    Threads.await(writer);
  }

  double queueShare() {
    return backlog().map(Backlog::share).orElse(0.0);
  }

  void subscribe(Subscription subscription) {
    subscriptions.add(subscription);
  }

  void unsubscribe(Subscription subscription) {
    subscriptions.remove(subscription);
  }

  private synchronized @Nullable Take current() {
    return take;
  }

  private Optional<Backlog> backlog() {
    return Optional.ofNullable(intake.begun()).map(Intake.Begun::backlog);
  }

  private void write() {
    String problem = Messages.of("closed");
    try {
      for (boolean last = false; !last; ) {
        last = intake.over();
        Intake.Begun stream = intake.begun();
        if (stream == null) {
          Thread.sleep(PAUSE_MS);
        } else {
          drain(stream);
          stream.backlog().pause(PAUSE_MS);
        }
      }
      problem = null;
    } catch (InterruptedException | RuntimeException e) {
      LOG.error("The monitor stopped", e);
    } finally {
      intake.ended();
      finish(problem);
    }
  }

  private void drain(Intake.Begun stream) {
    Backlog backlog = stream.backlog();
    // Only up to here, or a link of small packets would be followed one packet at a time.
    long until = backlog.received();
    for (Block block = backlog.next();
        block != null;
        block = block.end() < until ? backlog.next() : null) {
      Take current = current();
      List<Intake.Mark> marks = intake.marksBefore(block.end());
      if (current != null) {
        current.accept(stream.montage(), block, marks);
      }
      for (Subscription subscription : subscriptions) {
        subscription.offer(block, marks);
      }
      backlog.release(block);
    }
    Take current = current();
    if (current != null) {
      current.reached(until);
    }
  }

  private synchronized void finish(@Nullable String problem) {
    Take current = current();
    if (current != null) {
      current.finish(problem);
    }
    drained = true;
  }
}
