package org.hearken.patients;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.hearken.analysis.paradigm.Caep;
import org.hearken.analysis.paradigm.Paradigm;
import org.jspecify.annotations.Nullable;

/**
 * A session with all that belongs to it, oldest first: what a review or a report shows.
 *
 * @param thresholds those that a search or an audiologist has stored, one for each point
 */
public record SessionRecord(
    Patient patient,
    Session session,
    List<ImpedanceCheck> impedanceChecks,
    List<Run> runs,
    List<Threshold> thresholds,
    @Nullable Signature signature,
    List<Amendment> amendments) {
  /** One that is not signed. */
  public SessionRecord(
      Patient patient,
      Session session,
      List<ImpedanceCheck> impedanceChecks,
      List<Run> runs,
      List<Threshold> thresholds) {
    this(patient, session, impedanceChecks, runs, thresholds, null, List.of());
  }

  /** With the patient's details as they were signed, which is how a report shows them. */
  public SessionRecord withSignedPatient() {
    return signature == null
        ? this
        : new SessionRecord(
            signature.patient(), session, impedanceChecks, runs, thresholds, signature, amendments);
  }

  /** The day of the test, where this computer is. */
  public LocalDate day() {
    return LocalDate.ofInstant(session.startedAt(), ZoneId.systemDefault());
  }

  /** The response that its runs sought. They have one protocol, and so one paradigm. */
  public Paradigm paradigm() {
    return runs.isEmpty() ? Caep.ADULT : runs.get(0).settings().paradigm();
  }
}
