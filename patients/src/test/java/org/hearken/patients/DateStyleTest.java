package org.hearken.patients;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DateStyleTest {
  @Test
  void theOrderIsKeptAndABirthDateIsFoundAsItIsShown(@TempDir Path folder) {
    try (Records records = Records.open(folder)) {
      assertThat(records.clinicDetails().dates()).isEqualTo(DateStyle.NOT_CHOSEN);
      records.setClinicDetails(
          new ClinicDetails("Demo", null, ClinicDetails.Paper.A4, 50, DateStyle.MONTH_FIRST));
      Patient patient = Examples.patient("1", "Sample", "Test", LocalDate.of(1970, 3, 4));
      records.add(patient);

      assertThat(records.clinicDetails().dates().date(patient.birthDate()))
          .isEqualTo("Mar 4, 1970");
      assertThat(DateStyle.DAY_FIRST.date(patient.birthDate())).isEqualTo("4 Mar 1970");
      assertThat(records.search("4 Mar 1970", 9)).containsExactly(patient);
      assertThat(records.search("mar 4, 1970", 9)).containsExactly(patient);
    }
  }
}
