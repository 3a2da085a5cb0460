package org.hearken.app.session;

import org.hearken.patients.PatientState;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;

/** The operator's order for one run. */
public record RunRequest(Ear ear, int hz, DbHl level, PatientState state, boolean loudConfirmed) {
  RunRequest withState(PatientState other) {
    return new RunRequest(ear, hz, level, other, loudConfirmed);
  }
}
