package org.hearken.patients;

/** What a patient wears on one ear. */
public enum HearingDevice {
  NONE,
  HEARING_AID,
  COCHLEAR_IMPLANT
}
