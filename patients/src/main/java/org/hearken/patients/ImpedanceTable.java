package org.hearken.patients;

import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/** The impedances that sessions went on with. */
record ImpedanceTable(Handle sql) {
  void add(UUID sessionId, ImpedanceCheck check) {
    sql.execute(
        """
        INSERT INTO impedance_check (session_id, checked_at, active_kohm, reference_kohm,
          poor_confirmed)
        VALUES (?, ?, ?, ?, ?)
        """,
        sessionId,
        Columns.instant(check.at()),
        check.impedances().activeKOhm(),
        check.impedances().referenceKOhm(),
        check.poorConfirmed());
  }

  List<ImpedanceCheck> of(UUID sessionId) {
    return sql.select(
            "SELECT * FROM impedance_check WHERE session_id = ? ORDER BY entry", sessionId)
        .map(
            (row, context) ->
                new ImpedanceCheck(
                    Columns.instant(row, "checked_at"),
                    new Impedances(row.getDouble("active_kohm"), row.getDouble("reference_kohm")),
                    row.getBoolean("poor_confirmed")))
        .list();
  }
}
