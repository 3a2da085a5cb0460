package org.hearken.app.session;

import org.hearken.patients.PatientState;
import org.hearken.stimulus.Stimulus;

/** The operator's order for one run. */
public record RunRequest(Stimulus stimulus, PatientState state, boolean loudConfirmed) {}
