package org.hearken.app.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import org.hearken.patients.RecordingFile;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.Threshold;
import org.hearken.patients.disk.Sha256;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One test's writes to the records, which never wait. After one has failed the rest are left out,
 * and the test's runs are later filed from its recording.
 */
final class TestWrites {
  private static final Logger LOG = LoggerFactory.getLogger(TestWrites.class);

  private final SessionLog log;
  private final Queue<LiveRun> unstored = new ConcurrentLinkedQueue<>();
  private volatile @Nullable RuntimeException failure;

  TestWrites(SessionLog log) {
    this.log = log;
  }

  void add(Run run, LiveRun live) {
    unstored.add(live);
    write((records, session) -> records.add(session, run));
    log.later(unstored::remove);
  }

  void put(Threshold found, Instant began) {
    write((records, session) -> records.putSearched(session, found, began));
  }

  /** The recording is closed. */
  void seal(Path file, String name) {
    write(
        (records, session) -> {
          try {
            records.sealRecording(new RecordingFile(name, Sha256.of(file)));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          records.filing().attach(session, name);
        });
  }

  /** The runs that have ended, and that the session's record does not hold yet. */
  List<LiveRun> unstored() {
    return List.copyOf(unstored);
  }

  boolean failed() {
    return failure != null;
  }

  /** What to tell the operator of a test that ended with this problem, or with none. */
  @Nullable String explain(@Nullable String problem) {
    RuntimeException cause = failure;
    if (cause instanceof UncheckedIOException) {
      return Messages.of(
          "run.resultsKept", problem == null ? Messages.of("failed", cause.getMessage()) : problem);
    }
    return cause == null ? problem : Messages.of("run.notSaved", cause.getMessage());
  }

  private void write(BiConsumer<Records, UUID> change) {
    log.later(
        () -> {
          try {
            if (failure == null) {
              log.write(change);
            }
          } catch (RuntimeException e) {
            LOG.error("A test's result could not be saved", e);
            failure = e;
          }
        });
  }
}
