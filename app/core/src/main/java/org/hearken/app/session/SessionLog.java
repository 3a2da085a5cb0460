package org.hearken.app.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.hearken.app.recording.EarlierPart;
import org.hearken.app.recording.Replay;
import org.hearken.app.recovery.Unsaved;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.ContinuedRuns;
import org.hearken.patients.Records;
import org.hearken.patients.RecordsException;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Threshold;
import org.hearken.stimulus.text.Messages;

/**
 * A session's place in the records, with all that has been saved to it so far. Writes go in order
 * on a thread of their own, so that a slow database holds up neither samples nor sounds.
 */
final class SessionLog {
  private final Records records;
  private final Unsaved unsaved;
  private final UUID id;
  // At most one thread, which ends when it has nothing to do.
  private final Executor writer =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          work -> new Thread(work, "hearken-session-log"));
  private volatile SessionRecord record;
  private volatile int unfiled;

  SessionLog(Records records, Unsaved unsaved, UUID id) {
    this.records = records;
    this.unsaved = unsaved;
    this.id = id;
    record = records.session(id);
    try {
      unsaved.opened(id);
    } catch (IOException e) {
      throw new SessionException(Messages.of("session.notNoted", e.getMessage()), e);
    }
  }

  Unsaved unsaved() {
    return unsaved;
  }

  /** Reads the session again, with any runs that could not be saved at the time. */
  void reload() {
    unsaved.recover();
    change((to, session) -> {});
  }

  void close() {
    CompletableFuture.runAsync(() -> {}, writer).join();
    unfiled = unsaved.recover().unfiled().size();
    unsaved.closed(id);
    try {
      change((to, session) -> {});
    } catch (RecordsException ignored) {
      // The server is still away, and the record stays as it was last read.
    }
  }

  int unfiled() {
    return unfiled;
  }

  SessionRecord record() {
    return record;
  }

  Path recordingsFolder() {
    return records.recordingsFolder();
  }

  /** Returns once the change is stored, so it is not for the thread of the samples. */
  void change(BiConsumer<Records, UUID> change) {
    try {
      CompletableFuture.runAsync(() -> write(change), writer).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** For the log's own thread alone. */
  void write(BiConsumer<Records, UUID> change) {
    change.accept(records, id);
    record = records.session(id);
  }

  /** Returns at once, and runs this on the log's thread after all that was asked for before it. */
  void later(Runnable action) {
    writer.execute(action);
  }

  void overrule(AudiogramPoint point, Threshold.Overruling by) {
    change((to, session) -> to.filing().edit(session, null, edits -> edits.overrule(point, by)));
  }

  /** Reads its whole recording. */
  EarlierPart sweepsOf(Run run) {
    requireCanGoOn(run);
    try {
      return Replay.sweepsOf(run, recordingsFolder())
          .orElseThrow(() -> new SessionException(Messages.of("more.changed")));
    } catch (IOException e) {
      throw new SessionException(Messages.of("more.unreadable", e.getMessage()), e);
    }
  }

  void requireCanGoOn(Run run) {
    if (record.runs().stream().anyMatch(now -> now.id().equals(run.id()) && now.mistaken())) {
      throw new SessionException(Messages.of("more.mistaken"));
    }
    if (!ContinuedRuns.canGoOn(run, record.runs())) {
      throw new SessionException(Messages.of("more.decided"));
    }
  }
}
