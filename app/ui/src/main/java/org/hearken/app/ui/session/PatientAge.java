package org.hearken.app.ui.session;

import java.time.LocalDate;
import org.hearken.patients.Age;
import org.hearken.patients.Patient;
import org.hearken.stimulus.text.Messages;

/** A patient's age, with the corrected one beside it where prematurity makes them differ. */
final class PatientAge {

  private PatientAge() {}

  static String text(Patient patient, LocalDate today) {
    String age = Age.of(patient.birthDate(), today).text();
    String corrected = patient.correctedAge(today).text();
    return corrected.equals(age) ? age : Messages.of("age.corrected", age, corrected);
  }
}
