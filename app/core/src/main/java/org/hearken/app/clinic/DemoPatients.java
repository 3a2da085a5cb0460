package org.hearken.app.clinic;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.UUID;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.patients.RecordsException;
import org.hearken.patients.Sex;

/** The made-up patients of the demo clinic. */
public final class DemoPatients {
  private static final UUID ADULT = new UUID(0, 1);

  private static final UUID INFANT = new UUID(0, 2);

  private DemoPatients() {}

  public static Patient adult(Records records) {
    return records.patient(ADULT).orElseThrow();
  }

  static void addTo(Records records) {
    if (records.patient(ADULT).isPresent()) {
      return;
    }
    if (!records.search("", 1).isEmpty() || !records.clinicDetails().name().isEmpty()) {
      throw new RecordsException(
          "This data folder holds a real clinic. The demo needs a folder of its own.");
    }
    LocalDate today = LocalDate.now(ZoneId.systemDefault());
    records.add(
        new Patient(
            ADULT,
            "0001",
            "Demo",
            "Adult",
            today.minusYears(54).minusDays(100),
            Sex.FEMALE,
            HearingDevice.NONE,
            HearingDevice.NONE,
            "Made up. The simulated patient hears normally on the right, and has a sloping loss on the left."));
    records.add(
        new Patient(
            INFANT,
            "0002",
            "Demo",
            "Infant",
            today.minusMonths(7),
            Sex.MALE,
            HearingDevice.HEARING_AID,
            HearingDevice.HEARING_AID,
            "Made up. The simulated infant has a sloping loss in both ears, and wears hearing aids.",
            34));
    records.setClinicName("Hearken Demo Clinic");
  }
}
