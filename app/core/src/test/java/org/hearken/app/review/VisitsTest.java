package org.hearken.app.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.hearken.app.MadeUpVisits;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.patients.Sex;
import org.hearken.stimulus.DbSpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VisitsTest {
  @TempDir Path folder;

  @Test
  void latencyIsTheLoudestRealResponsesAtTheCorrectedAge() {
    try (Records records = Records.open(folder)) {
      Patient baby =
          new Patient(
              UUID.randomUUID(),
              "1",
              "Alpha",
              "",
              LocalDate.of(2024, 1, 1),
              Sex.UNKNOWN,
              HearingDevice.NONE,
              HearingDevice.NONE,
              "",
              30);
      records.add(baby);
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
