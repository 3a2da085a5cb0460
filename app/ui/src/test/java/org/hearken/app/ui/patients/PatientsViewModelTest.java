package org.hearken.app.ui.patients;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.hearken.app.MadeUp;
import org.hearken.app.ui.common.Background;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.patients.Sex;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PatientsViewModelTest {
  private Records records;

  @BeforeEach
  void open(@TempDir Path folder) {
    records = Records.open(folder);
  }

  @AfterEach
  void close() {
    records.close();
  }

  @Test
  void formNamesEachProblemThenSavesWhatWasTyped() {
    PatientFormViewModel form = form();
    List<Patient> saved = new ArrayList<>();
    form.birthDate.set("02/06/2024");
    form.save(saved::add);
    assertThat(form.familyNameProblem.get()).contains("family name");
    assertThat(form.recordNumberProblem.get()).contains("record number");
    assertThat(form.birthDateProblem.get()).isEqualTo("2 June 2024 is in the future.");
    assertThat(saved).isEmpty();

    form.familyName.set(" Sample ");
    form.recordNumber.set("007");
    form.birthDate.set("1/2/2024");
    form.leftDevice.set(HearingDevice.COCHLEAR_IMPLANT);
    assertThat(form.birthDateInWords.get()).isEqualTo("1 February 2024 (4 mo)");
    form.save(saved::add);
    assertThat(records.search("", 9))
        .containsExactly(
            new Patient(
                saved.get(0).id(),
                "007",
                "Sample",
                "",
                LocalDate.of(2024, 2, 1),
                Sex.UNKNOWN,
                HearingDevice.NONE,
                HearingDevice.COCHLEAR_IMPLANT,
                ""));
  }

  @Test
  void aConflictKeepsTheTypingAndTakesInTheOtherChange() {
    Patient patient = MadeUp.patient("1", "Alpha");
    records.add(patient);
    PatientFormViewModel mine = form();
    PatientFormViewModel theirs = form();
    mine.edit(patient);
    theirs.edit(patient);
    theirs.familyName.set("Beta");
    theirs.notes.set("Theirs");
    theirs.save(saved -> {});
    mine.notes.set("Mine");
    mine.save(saved -> {});

    assertThat(mine.message.get().text()).contains("Not saved", "Family name: “Beta”", "“Theirs”");
    assertThat(records.patient(patient.id()).orElseThrow().notes()).isEqualTo("Theirs");
    mine.save(saved -> {});
    assertThat(records.patient(patient.id()).orElseThrow())
        .extracting(Patient::familyName, Patient::notes)
        .containsExactly("Beta", "Mine");
  }

  @Test
  void aConflictingNoteTooLongToQuoteIsKeptInTheForm() {
    Patient patient = MadeUp.patient("1", "Alpha");
    records.add(patient);
    PatientFormViewModel mine = form();
    PatientFormViewModel theirs = form();
    mine.edit(patient);
    theirs.edit(patient);
    String history = "Long history. ".repeat(100) + "End";
    theirs.notes.set(history);
    theirs.save(saved -> {});
    mine.notes.set("Mine");
    mine.save(saved -> {});
    assertThat(mine.message.get().text()).hasSizeLessThan(400);
    assertThat(mine.notes.get()).startsWith(history).endsWith("Mine");
  }

  @Test
  void refusedEditCanBeCorrected() {
    Patient patient = MadeUp.patient("1", "Alpha");
    records.add(patient);
    records.add(MadeUp.patient("2", "Beta"));
    PatientFormViewModel form = form();
    form.edit(patient);
    form.recordNumber.set("2");
    form.save(saved -> {});
    assertThat(form.message.get().text()).contains("another patient");
    form.recordNumber.set("3");
    form.save(saved -> {});
    Patient stored = records.patient(patient.id()).orElseThrow();
    assertThat(stored.recordNumber()).isEqualTo("3");
    assertThat(stored.birthDate()).isEqualTo(patient.birthDate());
  }

  @Test
  void lateAnswerNeverPutsSessionsUnderAnotherPatient() {
    Patient alpha = MadeUp.patient("1", "Alpha");
    Patient beta = MadeUp.patient("2", "Beta");
    records.add(alpha);
    records.add(beta);
    MadeUp.session(records, alpha, List.of());
    Deque<Runnable> answers = new ArrayDeque<>();
    PatientsViewModel model =
        new PatientsViewModel(records, new Background(Runnable::run, answers::add));
    model.chosen.set(alpha);
    model.chosen.set(beta);
    answers.remove().run();
    assertThat(model.sessions).isEmpty();

    model.search.set("alp");
    while (!answers.isEmpty()) {
      answers.remove().run();
    }
    assertThat(model.matches).containsExactly(alpha);
    assertThat(model.sessions).hasSize(1);
  }

  private PatientFormViewModel form() {
    return new PatientFormViewModel(
        records, Background.DIRECT, Locale.UK, LocalDate.of(2024, 6, 1));
  }
}
