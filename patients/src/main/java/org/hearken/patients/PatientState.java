package org.hearken.patients;

/** The patient's state during a run. Sleep changes the response. */
public enum PatientState {
  AWAKE,
  DROWSY,
  ASLEEP,
  RESTLESS
}
