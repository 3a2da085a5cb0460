package org.hearken.patients;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.RunResult;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.jdbi.v3.core.Handle;

/** Finished runs. They are added, and never changed. */
record RunTable(Handle sql) {
  void add(UUID sessionId, Run run) {
    sql.execute(
        """
        INSERT INTO run (id, session_id, started_at, ear, frequency_hz, level_db_hl, loud_confirmed,
          patient_state, settings_json, analysis_version, result_json, recording_name,
          recording_sha256)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
        """,
        run.id(),
        sessionId,
        Columns.instant(run.startedAt()),
        run.ear(),
        run.hz(),
        run.level().value(),
        run.loudConfirmed(),
        run.state(),
        Columns.json(run.settings()),
        run.analysisVersion(),
        Columns.json(run.result()),
        run.recording().name(),
        run.recording().sha256());
  }

  /** In the order saved, which a change of the computer's clock cannot upset. */
  List<Run> of(UUID sessionId) {
    return sql.select("SELECT * FROM run WHERE session_id = ? ORDER BY entry", sessionId)
        .map((row, context) -> run(row))
        .list();
  }

  private static Run run(ResultSet row) throws SQLException {
    return new Run(
        row.getObject("id", UUID.class),
        Columns.instant(row, "started_at"),
        Ear.valueOf(row.getString("ear")),
        row.getInt("frequency_hz"),
        new DbHl(row.getDouble("level_db_hl")),
        row.getBoolean("loud_confirmed"),
        PatientState.valueOf(row.getString("patient_state")),
        Columns.json(row, "settings_json", AnalysisSettings.class),
        row.getInt("analysis_version"),
        Columns.json(row, "result_json", RunResult.class),
        new RecordingFile(row.getString("recording_name"), row.getString("recording_sha256")));
  }
}
