package org.hearken.patients;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hearken.stimulus.text.Messages;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Signatures, and the amendments that follow them. */
record SignatureTable(Handle sql) {
  Optional<Signature> of(UUID sessionId) {
    return sql.select("SELECT signature_json FROM signature WHERE session_id = ?", sessionId)
        .map((row, context) -> Columns.json(row, "signature_json", Signature.class))
        .findOne();
  }

  /** Keeps other workstations from signing or changing the session until the transaction ends. */
  void lock(UUID sessionId) {
    if (sql.select("SELECT id FROM test_session WHERE id = ? FOR UPDATE", sessionId)
        .mapTo(String.class)
        .findOne()
        .isEmpty()) {
      throw new RecordsException(Messages.of("session.unknown"));
    }
  }

  void requireUnsigned(UUID sessionId) {
    lock(sessionId);
    if (of(sessionId).isPresent()) {
      throw new RecordsException(Messages.of("session.signed"));
    }
  }

  void put(UUID sessionId, Signature signature) {
    sql.execute("DELETE FROM signature WHERE session_id = ?", sessionId);
    sql.execute(
        "INSERT INTO signature (session_id, signature_json) VALUES (?, ?)",
        sessionId,
        Columns.json(signature));
  }

  /** Oldest first. */
  List<Amendment> amendments(UUID sessionId) {
    return sql.select(
            "SELECT amendment_json FROM amendment WHERE session_id = ? ORDER BY amendment_number",
            sessionId)
        .map((row, context) -> Columns.json(row, "amendment_json", Amendment.class))
        .list();
  }

  void add(UUID sessionId, Amendment amendment, @Nullable UUID quotedPatientId) {
    int number =
        sql.select("SELECT COUNT(*) + 1 FROM amendment WHERE session_id = ?", sessionId)
            .mapTo(Integer.class)
            .one();
    sql.execute(
        "INSERT INTO amendment (session_id, amendment_number, amendment_json) VALUES (?, ?, ?)",
        sessionId,
        number,
        Columns.json(amendment));
    if (quotedPatientId != null) {
      sql.execute(
          "UPDATE amendment SET quoted_patient_id = ? WHERE session_id = ? AND amendment_number = ?",
          quotedPatientId,
          sessionId,
          number);
    }
  }

  /** Takes an erased patient's record number out of other patients' amendments. */
  void unquote(UUID patientId) {
    record Row(UUID sessionId, int number, Amendment amendment) {}
    List<Row> rows =
        sql.select("SELECT * FROM amendment WHERE quoted_patient_id = ?", patientId)
            .map(
                (row, context) ->
                    new Row(
                        row.getObject("session_id", UUID.class),
                        row.getInt("amendment_number"),
                        Columns.json(row, "amendment_json", Amendment.class)))
            .list();
    for (Row row : rows) {
      Amendment was = row.amendment();
      Amendment.Change blank =
          was.changes().get(0) instanceof Amendment.Moved
              ? new Amendment.Moved("")
              : new Amendment.Merged("");
      sql.execute(
          "UPDATE amendment SET quoted_patient_id = NULL, amendment_json = ? WHERE session_id = ? AND amendment_number = ?",
          Columns.json(new Amendment(was.author(), was.at(), was.reason(), List.of(blank))),
          row.sessionId(),
          row.number());
    }
  }
}
