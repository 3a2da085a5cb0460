package org.hearken.app.clinic;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.UUID;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.patients.Sex;

/** The made-up patients of the demo clinic. */
final class DemoPatients {
  private DemoPatients() {}

  static void addTo(Records records) {
    if (!records.search("", 1).isEmpty()) {
      return;
    }
    records.setClinicName("Hearken Demo Clinic");
    LocalDate today = LocalDate.now(ZoneId.systemDefault());
    records.add(
        new Patient(
            UUID.randomUUID(),
            "0001",
            "Demo",
            "Adult",
            today.minusYears(54).minusDays(100),
            Sex.FEMALE,
            HearingDevice.NONE,
            HearingDevice.NONE,
            "Made up. The simulated patient hears normally on the right, and has a sloping loss on the left."));
  }
}
