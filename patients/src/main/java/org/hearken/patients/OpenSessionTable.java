package org.hearken.patients;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hearken.stimulus.text.Messages;
import org.jdbi.v3.core.Handle;

/** The sessions in progress. */
record OpenSessionTable(Handle sql) {
  /** A workstation that never comes back must not keep its session open for ever. */
  private static final Duration LONGEST = Duration.ofHours(24);

  void open(UUID sessionId) {
    close(sessionId);
    sql.execute(
        "INSERT INTO open_session (session_id, opened_at) VALUES (?, ?)",
        sessionId,
        Columns.instant(Instant.now()));
  }

  void close(UUID sessionId) {
    sql.execute("DELETE FROM open_session WHERE session_id = ?", sessionId);
  }

  boolean isOpen(UUID sessionId) {
    return sql.select(
            "SELECT 1 FROM open_session WHERE session_id = ? AND opened_at > ?",
            sessionId,
            Columns.instant(Instant.now().minus(LONGEST)))
        .mapTo(Integer.class)
        .findOne()
        .isPresent();
  }

  void requireClosed(UUID sessionId) {
    if (isOpen(sessionId)) {
      throw new RecordsException(Messages.of("session.inProgress"));
    }
  }

  /** Locks the patient and all their sessions, and refuses if one is in progress. */
  List<UUID> lockAllClosed(UUID patientId) {
    sql.select("SELECT id FROM patient WHERE id = ? FOR UPDATE", patientId)
        .mapTo(String.class)
        .list();
    List<UUID> ids =
        sql.select("SELECT id FROM test_session WHERE patient_id = ? FOR UPDATE", patientId)
            .map((row, context) -> row.getObject("id", UUID.class))
            .list();
    if (ids.stream().anyMatch(this::isOpen)) {
      throw new RecordsException(Messages.of("patient.inSession"));
    }
    return ids;
  }
}
