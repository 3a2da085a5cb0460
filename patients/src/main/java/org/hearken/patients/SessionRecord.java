package org.hearken.patients;

import java.util.List;

/** A session with all that belongs to it, oldest first: what a review or a report shows. */
public record SessionRecord(
    Patient patient, Session session, List<ImpedanceCheck> impedanceChecks, List<Run> runs) {}
