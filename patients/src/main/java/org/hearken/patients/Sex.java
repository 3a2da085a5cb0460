package org.hearken.patients;

/** As the clinic records it. */
public enum Sex {
  FEMALE,
  MALE,
  OTHER,
  UNKNOWN
}
