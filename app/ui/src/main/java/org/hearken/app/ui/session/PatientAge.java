package org.hearken.app.ui.session;

import java.time.LocalDate;
import org.hearken.app.ui.common.Texts;
import org.hearken.patients.Age;
import org.hearken.patients.Patient;

/** A patient's age, with the corrected one beside it where prematurity makes them differ. */
final class PatientAge {
  private static final Texts TEXT = Texts.of(PatientAge.class);

  private PatientAge() {}

  static String text(Patient patient, LocalDate today) {
    String age = Age.of(patient.birthDate(), today).text();
    String corrected = patient.correctedAge(today).text();
    return corrected.equals(age) ? age : TEXT.get("age.corrected", age, corrected);
  }
}
