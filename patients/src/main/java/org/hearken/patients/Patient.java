package org.hearken.patients;

import java.time.LocalDate;
import java.util.UUID;

/** A person who is tested. The record number is text, and keeps its leading zeros. */
public record Patient(
    UUID id,
    String recordNumber,
    String familyName,
    String givenName,
    LocalDate birthDate,
    Sex sex,
    HearingDevice rightDevice,
    HearingDevice leftDevice,
    String notes) {

  /** Family name first, as lists and reports show it. */
  public String displayName() {
    return givenName.isBlank() ? familyName : familyName + ", " + givenName;
  }

  public boolean hasImplant() {
    return rightDevice == HearingDevice.COCHLEAR_IMPLANT
        || leftDevice == HearingDevice.COCHLEAR_IMPLANT;
  }
}
