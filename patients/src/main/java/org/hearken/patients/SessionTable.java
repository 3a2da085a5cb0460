package org.hearken.patients;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.hearken.patients.access.Operator;
import org.hearken.stimulus.text.Messages;
import org.jdbi.v3.core.Handle;

/** Sessions, each with the set-up that it began with. */
record SessionTable(Handle sql) {
  /** The columns that {@link #summary} reads, of a session that is named s. */
  static final String SUMMARY =
      """
      s.id, s.started_at, s.protocol_name, s.simulated, s.imported,
        (SELECT COUNT(*) FROM run r WHERE r.session_id = s.id) AS runs,
        EXISTS (SELECT 1 FROM signature g WHERE g.session_id = s.id) AS is_signed
      """;

  void add(Session session, Operator tester) {
    sql.execute(
        """
        INSERT INTO test_session (id, patient_id, started_at, protocol_name, simulated, setup_json,
          session_comment, imported)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?)
        """,
        session.id(),
        session.patientId(),
        Columns.instant(session.startedAt()),
        session.setup().protocolName(),
        session.setup().simulated(),
        Columns.json(session.setup()),
        session.comment(),
        session.setup().imported());
    sql.execute(
        "INSERT INTO session_tester (session_id, operator_id, operator_name) VALUES (?, ?, ?)",
        session.id(),
        tester.id(),
        tester.name());
  }

  void setComment(UUID id, String before, String comment) {
    String stored = require(id).comment();
    if (!stored.equals(before) && !stored.equals(comment)) {
      throw new ConflictException(Messages.of("conflict.comment"));
    }
    setComment(id, comment);
  }

  void setComment(UUID id, String comment) {
    require(id);
    sql.execute("UPDATE test_session SET session_comment = ? WHERE id = ?", comment, id);
  }

  Session require(UUID id) {
    return sql.select("SELECT * FROM test_session WHERE id = ?", id)
        .map(
            (row, context) ->
                new Session(
                    id,
                    row.getObject("patient_id", UUID.class),
                    Columns.instant(row, "started_at"),
                    Columns.json(row, "setup_json", Setup.class),
                    row.getString("session_comment")))
        .findOne()
        .orElseThrow(() -> new RecordsException(Messages.of("session.unknown")));
  }

  List<SessionSummary> of(UUID patientId) {
    return sql.select(
            "SELECT "
                + SUMMARY
                + " FROM test_session s WHERE s.patient_id = ? ORDER BY s.started_at DESC",
            patientId)
        .map((row, context) -> summary(row))
        .list();
  }

  static SessionSummary summary(ResultSet row) throws SQLException {
    return new SessionSummary(
        row.getObject("id", UUID.class),
        Columns.instant(row, "started_at"),
        row.getString("protocol_name"),
        row.getInt("runs"),
        row.getBoolean("simulated"),
        row.getBoolean("imported"),
        row.getBoolean("is_signed"));
  }
}
