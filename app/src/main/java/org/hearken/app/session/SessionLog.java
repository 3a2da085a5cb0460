package org.hearken.app.session;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.hearken.app.recovery.Unsaved;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.Records;
import org.hearken.patients.RecordsException;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Threshold;
import org.hearken.patients.Thresholds;

/** A session's place in the records, with all that has been saved to it so far. */
final class SessionLog {
  private final Records records;
  private final Unsaved unsaved;
  private final UUID id;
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

  synchronized void change(BiConsumer<Records, UUID> write) {
    write.accept(records, id);
    record = records.session(id);
  }

  Optional<Threshold> threshold(AudiogramPoint point) {
    return Thresholds.of(record).stream()
        .filter(stored -> stored.point().equals(point))
        .findFirst();
  }

  /** Stores a search's result. An audiologist's estimate made since {@code began} still stands. */
  synchronized void put(Threshold found, Instant began) {
    Threshold.Overruling by =
        threshold(found.point())
            .map(Threshold::overruling)
            .filter(o -> o.at().isAfter(began))
            .orElse(null);
    change((to, session) -> to.put(session, found.overruled(by)));
  }

  synchronized void overrule(AudiogramPoint point, Threshold.Overruling by) {
    Threshold automatic =
        threshold(point)
            .orElse(new Threshold(point, null, new Estimate.Inconclusive(), false, false, null));
    change((to, session) -> to.put(session, automatic.overruled(by)));
  }
}
