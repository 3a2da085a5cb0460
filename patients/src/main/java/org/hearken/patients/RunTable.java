package org.hearken.patients;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.Peak;
import org.hearken.analysis.RunResult;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.text.Messages;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Finished runs. Only the review and the recording's checksum can be written later. */
record RunTable(Handle sql) {
  void add(UUID sessionId, Run run) {
    check(sessionId, run);
    sql.execute(
        """
        INSERT INTO run (id, session_id, started_at, stimulus_json, loud_confirmed, automatic,
          patient_state, settings_json, analysis_version, result_json, recording_name,
          recording_sha256, review_json)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
        """,
        run.id(),
        sessionId,
        Columns.instant(run.startedAt()),
        Columns.json(run.asRecorded()),
        run.loudConfirmed(),
        run.automatic(),
        run.state(),
        Columns.json(run.settings()),
        run.analysisVersion(),
        Columns.json(run.result()),
        run.recording().name(),
        run.recording().sha256(),
        Columns.json(run.review()));
  }

  /** Mistakes stay as they are: more than the one run may have to move with them. */
  void review(UUID sessionId, UUID runId, RunReview given) {
    Run run =
        sql.select("SELECT * FROM run WHERE session_id = ? AND id = ?", sessionId, runId)
            .map((row, context) -> run(row))
            .findOne()
            .orElseThrow(() -> new RecordsException(Messages.of("run.unknown")));
    RunReview review = given.withMistakesOf(run.review());
    check(sessionId, run.withReview(review));
    checkOrder(sessionId, run, review.peaks());
    store(runId, review);
  }

  void store(UUID runId, RunReview review) {
    sql.execute("UPDATE run SET review_json = ? WHERE id = ?", Columns.json(review), runId);
  }

  /** A checksum that is stored already stays, or a changed file could be made to look sound. */
  void seal(RecordingFile recording) {
    sql.execute(
        "UPDATE run SET recording_sha256 = ? WHERE recording_name = ? AND recording_sha256 = ''",
        recording.sha256(),
        recording.name());
  }

  List<RecordingFile> sealed() {
    return sql.select(
            """
            SELECT DISTINCT recording_name, recording_sha256 FROM run
            WHERE recording_sha256 <> '' ORDER BY recording_name
            """)
        .map((row, context) -> new RecordingFile(row.getString(1), row.getString(2)))
        .list();
  }

  private void check(UUID sessionId, Run run) {
    Overrule overrule = run.review().overrule();
    if (overrule != null && overrule.reason().isBlank()) {
      throw new RecordsException(Messages.of("overrule.reason"));
    }
    if (!run.peaks().isEmpty()
        && new SessionTable(sql).require(sessionId).setup().softwareTimed()) {
      throw new RecordsException(Messages.of("peaks.softwareTimed"));
    }
    UUID group = run.review().mergeGroup();
    if (group != null && run.excluded()) {
      throw new RecordsException(Messages.of("merge.excluded"));
    }
    if (group != null
        && of(sessionId).stream()
            .filter(other -> group.equals(other.review().mergeGroup()))
            .anyMatch(other -> !MergedRuns.repeats(run, other))) {
      throw new RecordsException(Messages.of("merge.different"));
    }
  }

  private void checkOrder(UUID sessionId, Run run, @Nullable List<Peak> marks) {
    if (marks == null || marks.equals(run.review().peaks())) {
      return;
    }
    // A merged run shows the marks of whichever repeat has some, and keeps changes on its first.
    List<Peak> shown =
        MergedRuns.of(of(sessionId)).stream()
            .filter(merged -> merged.id().equals(run.id()))
            .findFirst()
            .orElse(run)
            .peaks();
    Optional<String> objection = PeakOrder.of(run).objection(shown, marks);
    if (objection.isPresent()) {
      throw new RecordsException(objection.get());
    }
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
            Columns.json(row, "stimulus_json", Stimulus.class),
            row.getBoolean("loud_confirmed"),
            row.getBoolean("automatic"),
            PatientState.valueOf(row.getString("patient_state")),
            Columns.json(row, "settings_json", AnalysisSettings.class),
            row.getInt("analysis_version"),
            Columns.json(row, "result_json", RunResult.class),
            new RecordingFile(row.getString("recording_name"), row.getString("recording_sha256")),
            RunReview.NONE)
        .withReview(Columns.json(row, "review_json", RunReview.class));
  }
}
