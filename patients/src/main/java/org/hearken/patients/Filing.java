package org.hearken.patients;

import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hearken.patients.access.Operator;
import org.hearken.stimulus.text.Messages;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Keeping the clinical record in order. Each change is one transaction, with its audit entry. */
public final class Filing {
  private final Records records;
  private final Database database;
  private final SearchIndex index = new SearchIndex();

  Filing(Records records, Database database) {
    this.records = records;
    this.database = database;
  }

  /** As {@link Records#search}, with archived patients too if they are asked for. */
  public List<Patient> search(String text, int limit, boolean withArchived) {
    return database.read(sql -> index.search(sql, text, limit, withArchived));
  }

  /** Other patients, archived ones included, who may well be this person. */
  public List<Patient> likelyDuplicates(Patient patient) {
    return database.read(
        sql ->
            Likeness.birthDates(patient.birthDate()).stream()
                .flatMap(date -> new PatientTable(sql).bornOn(date).stream())
                .filter(
                    other -> !other.id().equals(patient.id()) && Likeness.ofNames(patient, other))
                .toList());
  }

  /** Marks a session as in progress. A signed one cannot be taken up again. */
  public void opened(UUID sessionId) {
    database.write(
        sql -> {
          new SignatureTable(sql).requireUnsigned(sessionId);
          new OpenSessionTable(sql).open(sessionId);
        });
  }

  public void closed(UUID sessionId) {
    database.write(sql -> new OpenSessionTable(sql).close(sessionId));
  }

  public boolean inProgress(UUID sessionId) {
    return database.read(sql -> new OpenSessionTable(sql).isOpen(sessionId));
  }

  /** Notes whose a recording is, so that it is erased with them even if it gave no run. */
  public void attach(UUID sessionId, String recordingName) {
    database.write(
        sql -> {
          sql.execute("DELETE FROM session_recording WHERE recording_name = ?", recordingName);
          sql.execute(
              "INSERT INTO session_recording (recording_name, session_id) VALUES (?, ?)",
              recordingName,
              sessionId);
        });
  }

  /** Fixes a finished session. Refuses if what is stored is not what the operator was shown. */
  public void sign(SessionRecord shown) {
    database.write(sql -> signing(sql, shown.session().id()).sign(shown, List.of()));
  }

  /** The same, once the signer's password is checked. The trail names the warnings they saw. */
  public void sign(
      SessionRecord shown, Operator signer, char[] password, List<String> acknowledged) {
    records.requirePassword(signer, password);
    database.write(sql -> new Signing(sql, signer, shown.session().id()).sign(shown, acknowledged));
  }

  /** Makes all of the edits or none. A signed session needs a reason, and gains an amendment. */
  public void edit(UUID sessionId, @Nullable String reason, Consumer<SessionEdits> edits) {
    database.write(sql -> signing(sql, sessionId).edit(reason, edits));
  }

  /** Files a session under another patient. A signed one needs a reason. */
  public void move(UUID sessionId, UUID toPatientId, String reason) {
    database.write(sql -> signing(sql, sessionId).move(toPatientId, reason));
  }

  /** Gives the duplicate's sessions and notes to the patient who is kept, and removes it. */
  public void merge(UUID duplicateId, UUID keptId) {
    if (duplicateId.equals(keptId)) {
      throw new RecordsException(Messages.of("patient.mergeSelf"));
    }
    database.write(
        sql -> {
          PatientTable patients = new PatientTable(sql);
          List<UUID> sessions = new OpenSessionTable(sql).lockAllClosed(duplicateId);
          Patient kept = patients.require(keptId);
          patients.update(kept, combined(kept, patients.require(duplicateId)));
          if (!patients.archived(duplicateId)) {
            patients.setArchived(keptId, false);
          }
          sessions.forEach(id -> signing(sql, id).mergeInto(kept));
          sql.execute(
              "UPDATE amendment SET quoted_patient_id = ? WHERE quoted_patient_id = ?",
              keptId,
              duplicateId);
          sql.execute("DELETE FROM patient WHERE id = ?", duplicateId);
          audit(sql, Action.MERGED, duplicateId, "Into patient " + keptId);
          audit(sql, Action.MERGED, keptId, "With patient " + duplicateId);
        });
  }

  public boolean archived(UUID patientId) {
    return database.read(sql -> new PatientTable(sql).archived(patientId));
  }

  /** Hides a patient from search, or brings them back. */
  public void setArchived(UUID patientId, boolean archived) {
    database.write(
        sql -> {
          new PatientTable(sql).require(patientId);
          new PatientTable(sql).setArchived(patientId, archived);
          audit(sql, Action.ARCHIVED, patientId, archived ? "Patient" : "Patient, undone");
        });
  }

  /** Erases a patient, their sessions and their recordings. For administrators only. */
  public void erase(UUID patientId, String typedRecordNumber) {
    records.requireAdministrator();
    database.write(
        sql -> {
          if (!new PatientTable(sql)
              .require(patientId)
              .recordNumber()
              .strip()
              .equals(typedRecordNumber.strip())) {
            throw new RecordsException(Messages.of("erase.confirm"));
          }
          Erasure.rows(sql, patientId);
          audit(sql, Action.ERASED, patientId, "Patient, sessions and recordings");
        });
    int left = finishErasing();
    if (left > 0) {
      throw new RecordsException(Messages.of("erase.unfinished", left, records.recordingsFolder()));
    }
  }

  /** Deletes recordings that an interrupted erasure left, and says how many it could not. */
  int finishErasing() {
    return Erasure.recordings(database, records.recordingsFolder());
  }

  /** The kept details stand, and the duplicate's fill their gaps. An implant is never lost. */
  private static Patient combined(Patient kept, Patient duplicate) {
    return new Patient(
        kept.id(),
        kept.recordNumber(),
        kept.familyName(),
        kept.givenName().isBlank() ? duplicate.givenName() : kept.givenName(),
        kept.birthDate(),
        kept.sex() == Sex.UNKNOWN ? duplicate.sex() : kept.sex(),
        worn(kept.rightDevice(), duplicate.rightDevice()),
        worn(kept.leftDevice(), duplicate.leftDevice()),
        Stream.of(
                kept.notes(),
                Messages.of("patient.mergedNote", duplicate.recordNumber()),
                duplicate.notes())
            .filter(note -> !note.isBlank())
            .distinct()
            .collect(Collectors.joining("\n")),
        kept.gestationWeeks() == null ? duplicate.gestationWeeks() : kept.gestationWeeks());
  }

  private static HearingDevice worn(HearingDevice kept, HearingDevice duplicate) {
    return kept == HearingDevice.NONE || duplicate == HearingDevice.COCHLEAR_IMPLANT
        ? duplicate
        : kept;
  }

  private Signing signing(Handle sql, UUID sessionId) {
    return new Signing(sql, records.operator(), sessionId);
  }

  private void audit(Handle sql, Action action, UUID patientId, String what) {
    AuditTable.add(sql, records.operator(), action, patientId, null, what);
  }
}
