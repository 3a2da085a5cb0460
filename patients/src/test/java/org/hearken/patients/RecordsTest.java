package org.hearken.patients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hearken.stimulus.Coupler;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("storage")
class RecordsTest {
  @TempDir Path folder;

  @Test
  void givesEverythingBackExactlyAfterReopening() {
    Patient patient = Examples.patient("007", "O'Demo\"; DROP TABLE patient; --", "試験 :id ?");
    Session first = Examples.session(patient, Examples.NOON);
    Session later = Examples.session(patient, Examples.NOON.plusSeconds(60));
    ImpedanceCheck check = new ImpedanceCheck(Examples.NOON, new Impedances(10 / 3.0, 200), true);
    List<Run> runs = List.of(Examples.run(1), Examples.runWithoutSweeps(), Examples.run(2));
    try (Records records = Stores.open(folder)) {
      assertThat(records.clinicDetails().name()).isEmpty();
      records.add(patient);
      records.add(first);
      records.add(later);
      records.add(first.id(), check);
      runs.forEach(run -> records.add(first.id(), run));
      records.setComment(later.id(), "Slept.\nWoke.");
      records.setClinicName("Old");
      records.setClinicName("Demo clinic");
    }
    try (Records records = Stores.open(folder)) {
      assertThat(records.session(first.id()))
          .isEqualTo(new SessionRecord(patient, first, List.of(check), runs, List.of()));
      assertThat(records.session(later.id()).session().comment()).isEqualTo("Slept.\nWoke.");
      assertThat(records.sessions(patient.id()))
          .containsExactly(
              new SessionSummary(later.id(), later.startedAt(), "Adult", 0, true, false, false),
              new SessionSummary(first.id(), first.startedAt(), "Adult", 3, true, false, false));
      assertThat(records.clinicDetails().name()).isEqualTo("Demo clinic");
      assertThat(records.search("demo 007", 5)).containsExactly(patient);
      assertThat(records.recordingsFolder()).isDirectory();
    }
  }

  @Test
  void keepsDevicesAndTheLastCalibrationOfEachTransducer() {
    try (Records records = Stores.open(folder)) {
      records.equipment().addDevice("Booth", "unit:1");
      records.equipment().addDevice("Spare", "unit:2");
      records.equipment().addDevice("Booth A", "unit:1");
      records.equipment().removeDevice("unit:2");
      records.equipment().add("unit:1", Examples.calibration(Coupler.ER3A_2CC, 80));
      records.equipment().add("unit:1", Examples.calibration(Coupler.ER3A_IEC711, 85));
      records.equipment().add("unit:1", Examples.calibration(Coupler.TDH39, 90));

      assertThat(records.equipment().devices())
          .containsExactly(new SavedDevice("Booth A", "unit:1"));
      assertThat(records.equipment().calibration("unit:1", Transducer.INSERT))
          .contains(Examples.calibration(Coupler.ER3A_IEC711, 85));
      assertThat(records.equipment().calibration("unit:1", Transducer.CIRCUMAURAL)).isEmpty();
      assertThat(records.equipment().calibration("unit:2", Transducer.INSERT)).isEmpty();
      assertThatThrownBy(() -> records.equipment().addDevice(" ", "unit:3"))
          .hasMessageContaining("name");
    }
  }

  @Test
  void refusesAnEditOfWhatHasChangedSinceItWasRead() {
    Patient read = Examples.patient("1", "Demo", "");
    Patient first = Examples.renamed(read, "First");
    Session session = Examples.session(read, Examples.NOON);
    try (Records records = Stores.open(folder)) {
      records.add(read);
      records.add(session);
      records.update(read, first);
      records.update(read, first);
      records.setComment(session.id(), session.comment(), "First");

      assertThatThrownBy(() -> records.update(read, Examples.renamed(read, "Second")))
          .isInstanceOf(ConflictException.class);
      assertThatThrownBy(() -> records.setComment(session.id(), session.comment(), "Second"))
          .isInstanceOf(ConflictException.class);
      assertThat(records.patient(read.id())).contains(first);
      assertThat(records.session(session.id()).session().comment()).isEqualTo("First");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"My clinic", "a;IFEXISTS=TRUE;b", "100%3B"})
  void takesAFolderNameLiterally(String name) throws IOException {
    try (Records records = Records.open(folder.resolve(name))) {
      records.setClinicName(name);
    }
    try (Records records = Records.open(folder.resolve(name));
        Stream<Path> files = Files.walk(folder)) {
      assertThat(records.clinicDetails().name()).isEqualTo(name);
      assertThat(files.filter(Files::isRegularFile))
          .containsExactlyInAnyOrder(
              folder.resolve(name).resolve("records.mv.db"),
              folder.resolve(name).resolve("in-use.lock"));
    }
  }
}
