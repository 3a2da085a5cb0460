package org.hearken.app.ui.patients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hearken.app.MadeUpVisits;
import org.hearken.app.ui.common.Background;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.stimulus.DbSpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VisitsTest {
  @TempDir Path folder;

  @Test
  void latencyIsTheLoudestRealResponsesAtTheAgeCorrectedByTheForm() {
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
      MadeUpVisits.store(records, baby, "2024-05-01", false, MadeUpVisits.aidedRuns(), List.of());
      MadeUpVisits.store(
          records, baby, "2024-05-20", true, MadeUpVisits.aidedRuns(), MadeUpVisits.thresholds(0));

      Visits visits = Visits.of(records.history(baby.id()));

      assertThat(visits.audiograms()).isEmpty();
      assertThat(visits.latencies())
          .hasSize(3)
          .allSatisfy(
              p1 -> {
                assertThat(p1.stimulus().level()).isEqualTo(new DbSpl(75));
                // 121 days old, and born ten weeks early.
                assertThat(p1.correctedAge().totalDays()).isCloseTo(51, within(1L));
              });
    }
  }
}
