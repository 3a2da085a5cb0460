package org.hearken.patients;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hearken.stimulus.text.Messages;
import org.jdbi.v3.core.Handle;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** What an audiologist can change in a session, within one transaction. */
public final class SessionEdits {
  private final Handle sql;
  private final UUID sessionId;

  SessionEdits(Handle sql, UUID sessionId) {
    this.sql = sql;
    this.sessionId = sessionId;
  }

  /** With the edits made so far. */
  public List<Run> runs() {
    return new RunTable(sql).of(sessionId);
  }

  @ApiStatus.Internal
  public Mistakes mistakes() {
    return new Mistakes(sql, sessionId);
  }

  /** Stores the marks, overrule and merging. An exclusion or a corrected ear stays as it is. */
  public void review(UUID runId, RunReview review) {
    new RunTable(sql).review(sessionId, runId, review);
  }

  /** Empty where no audiologist's estimate is stored for that point. */
  public Optional<Threshold.Overruling> overruling(AudiogramPoint point) {
    return stored(point).map(Threshold::overruling);
  }

  /**
   * Stores an audiologist's estimate, which settles whatever the runs now say against it. With
   * null, the automatic result stands again.
   */
  public void overrule(AudiogramPoint point, Threshold.@Nullable Overruling by) {
    Threshold was = stored(point).orElse(Threshold.untested(point));
    put(
        was.overruled(
            by == null
                ? null
                : new Threshold.Overruling(
                    by.estimate(),
                    by.reason(),
                    by.at(),
                    PointRuns.of(runs(), point).against(by.estimate()))));
  }

  public void put(Threshold threshold) {
    new ThresholdTable(sql).put(sessionId, threshold);
  }

  /** Refuses if the stored comment is no longer {@code before}. */
  public void setComment(String before, String after) {
    if (!new SessionTable(sql).require(sessionId).comment().equals(before)) {
      throw new RecordsException(Messages.of("amend.commentChanged"));
    }
    sql.execute("UPDATE test_session SET session_comment = ? WHERE id = ?", after, sessionId);
  }

  private Optional<Threshold> stored(AudiogramPoint point) {
    return new ThresholdTable(sql).at(sessionId, point);
  }
}
