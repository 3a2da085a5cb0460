package org.hearken.app.ui.patients;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hearken.app.ui.common.Background;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PatientFormViewModelTest {
  @TempDir Path folder;

  @Test
  void onlyAPossibleGestationIsSaved() {
    try (Records records = Records.open(folder)) {
      PatientFormViewModel form =
          new PatientFormViewModel(records, Background.DIRECT, Locale.UK, LocalDate.of(2024, 6, 1));
      form.familyName.set("Alpha");
      form.recordNumber.set("1");
      form.birthDate.set("01/01/2024");
      List<Patient> saved = new ArrayList<>();
      form.gestationWeeks.set("3");
      form.save(saved::add);
      assertThat(saved).isEmpty();
      assertThat(form.gestationProblem.get()).contains("weeks");
      form.gestationWeeks.set("30");
      form.save(saved::add);
      Patient baby = saved.get(0);
      assertThat(baby.gestationWeeks()).isEqualTo(30);
    }
  }
}
