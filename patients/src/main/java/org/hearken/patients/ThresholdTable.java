package org.hearken.patients;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hearken.stimulus.text.Messages;
import org.jdbi.v3.core.Handle;

/** A session's thresholds, one for each point of its audiogram. */
record ThresholdTable(Handle sql) {
  void put(UUID sessionId, Threshold threshold) {
    Threshold.Overruling overruling = threshold.overruling();
    if (overruling != null && overruling.reason().isBlank()) {
      throw new RecordsException(Messages.of("overrule.reason"));
    }
    AudiogramPoint point = threshold.point();
    Object[] values = {
      Columns.json(threshold), sessionId, point.ear(), point.transducer(), point.hz()
    };
    int replaced =
        sql.execute(
            """
        UPDATE threshold SET threshold_json = ?
        WHERE session_id = ? AND ear = ? AND transducer = ? AND frequency_hz = ?
        """,
            values);
    if (replaced == 0) {
      sql.execute(
          """
          INSERT INTO threshold (threshold_json, session_id, ear, transducer, frequency_hz)
          VALUES (?, ?, ?, ?, ?)
          """,
          values);
    }
  }

  void searched(UUID sessionId, Threshold found, Instant began) {
    put(
        sessionId,
        at(sessionId, found.point()).map(was -> was.followedBy(found, began)).orElse(found));
  }

  Optional<Threshold> at(UUID sessionId, AudiogramPoint point) {
    return of(sessionId).stream().filter(stored -> stored.point().equals(point)).findFirst();
  }

  List<Threshold> of(UUID sessionId) {
    return sql.select(
            "SELECT threshold_json FROM threshold WHERE session_id = ? ORDER BY entry", sessionId)
        .map((row, context) -> Columns.json(row, "threshold_json", Threshold.class))
        .list();
  }

  void remove(UUID sessionId, AudiogramPoint point) {
    sql.execute(
        "DELETE FROM threshold WHERE session_id = ? AND ear = ? AND transducer = ? AND frequency_hz = ?",
        sessionId,
        point.ear(),
        point.transducer(),
        point.hz());
  }
}
