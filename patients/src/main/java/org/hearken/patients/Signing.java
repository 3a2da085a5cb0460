package org.hearken.patients;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hearken.patients.access.Operator;
import org.hearken.stimulus.text.Messages;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The changes to one session that its signature governs, within one transaction. */
record Signing(Handle sql, Operator operator, UUID sessionId) {
  void sign(SessionRecord shown, List<String> acknowledged) {
    SessionRecord stored = locked();
    new OpenSessionTable(sql).requireClosed(sessionId);
    if (stored.signature() != null) {
      throw new RecordsException(Messages.of("sign.twice"));
    }
    if (stored.runs().stream().anyMatch(run -> run.recording().sha256().isEmpty())) {
      throw new RecordsException(Messages.of("sign.unsealed"));
    }
    if (!stored.equals(shown)) {
      throw new RecordsException(Messages.of("sign.changed"));
    }
    new SignatureTable(sql)
        .put(sessionId, new Signature(operator, Instant.now(), stored.patient()));
    String warnings =
        acknowledged.isEmpty() ? "" : ". Warnings acknowledged: " + String.join(", ", acknowledged);
    audit(Action.SIGNED, stored.patient().id(), "Session" + warnings);
  }

  void edit(@Nullable String reason, Consumer<SessionEdits> edits) {
    SessionRecord before = locked();
    boolean signed = before.signature() != null;
    if (signed && (reason == null || reason.isBlank())) {
      throw new RecordsException(Messages.of(reason == null ? "session.signed" : "amend.reason"));
    }
    edits.accept(new SessionEdits(sql, sessionId));
    List<Amendment.Change> changes = Amendment.between(before, Records.whole(sql, sessionId));
    if (changes.isEmpty()) {
      return;
    }
    if (signed) {
      amend(Objects.requireNonNull(reason), changes, null);
    }
    audit(
        signed ? Action.AMENDED : Action.CHANGED,
        before.patient().id(),
        "Review" + mistakes(changes));
  }

  /** Without the reasons, which may name the patient: the trail outlasts an erasure. */
  private static String mistakes(List<Amendment.Change> changes) {
    Map<String, Integer> runs = new TreeMap<>();
    for (Amendment.Change change : changes) {
      if (change instanceof Amendment.OfReview review) {
        RunReview now = review.after();
        if (!Objects.equals(review.before().exclusion(), now.exclusion())) {
          runs.merge(
              now.exclusion() == null ? "audit.included" : "audit.excluded", 1, Integer::sum);
        }
        if (!Objects.equals(review.before().wrongEar(), now.wrongEar())) {
          runs.merge(
              now.wrongEar() == null ? "audit.earRestored" : "audit.earCorrected", 1, Integer::sum);
        }
      }
    }
    return runs.entrySet().stream()
        .map(one -> ". " + Messages.of(one.getKey(), one.getValue()))
        .collect(Collectors.joining());
  }

  void move(UUID toPatientId, String reason) {
    SessionRecord before = locked();
    Patient from = before.patient();
    Patient to = new PatientTable(sql).require(toPatientId);
    new OpenSessionTable(sql).requireClosed(sessionId);
    if (from.id().equals(toPatientId)) {
      throw new RecordsException(Messages.of("move.same"));
    }
    Signature signature = before.signature();
    if (signature != null) {
      if (reason.isBlank()) {
        throw new RecordsException(Messages.of("move.reason"));
      }
      // One patient's report must not name another, so only the record number is quoted.
      new SignatureTable(sql)
          .put(sessionId, new Signature(signature.operator(), signature.at(), to));
      amend(reason, List.of(new Amendment.Moved(signature.patient().recordNumber())), from.id());
    }
    fileUnder(to);
    audit(Action.MOVED, from.id(), "Session, to another patient");
    audit(Action.MOVED, to.id(), "Session, from another patient");
  }

  /** The same person, so the details as signed stay. */
  void mergeInto(Patient kept) {
    if (new SignatureTable(sql).of(sessionId).isPresent()) {
      amend(
          Messages.of("patient.mergedReason"),
          List.of(new Amendment.Merged(kept.recordNumber())),
          kept.id());
    }
    fileUnder(kept);
  }

  private void fileUnder(Patient patient) {
    sql.execute("UPDATE test_session SET patient_id = ? WHERE id = ?", patient.id(), sessionId);
  }

  private SessionRecord locked() {
    new SignatureTable(sql).lock(sessionId);
    return Records.whole(sql, sessionId);
  }

  private void amend(String reason, List<Amendment.Change> changes, @Nullable UUID quoted) {
    new SignatureTable(sql)
        .add(sessionId, new Amendment(operator, Instant.now(), reason.strip(), changes), quoted);
  }

  private void audit(Action action, UUID patientId, String what) {
    AuditTable.add(sql, operator, action, patientId, sessionId, what);
  }
}
