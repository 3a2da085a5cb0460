package org.hearken.patients;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;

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
    List<Threshold> thresholds) {
  /** The day of the test, where this computer is. */
  public LocalDate day() {
    return LocalDate.ofInstant(session.startedAt(), ZoneId.systemDefault());
  }
}
