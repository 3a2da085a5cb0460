package org.hearken.patients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.hearken.analysis.Decision;
import org.hearken.patients.access.Operator;
import org.hearken.patients.access.Role;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("storage")
class FilingTest {
  private static final Operator AUDIOLOGIST =
      new Operator(UUID.randomUUID(), "Sample Audiologist", Role.AUDIOLOGIST);
  private static final RunReview ABSENT =
      new RunReview(null, new Overrule(Decision.ABSENT, "Artefact", Examples.NOON), null);
  private static final Threshold THRESHOLD =
      new Threshold(
          new AudiogramPoint(Ear.RIGHT, Transducer.INSERT, 500),
          null,
          new Estimate.NoResponse(new DbHl(80)),
          false,
          false,
          null);

  private static Records records;
  private static Filing filing;

  @BeforeAll
  static void open(@TempDir Path folder) {
    records = Stores.open(folder);
    filing = records.filing();
  }

  @AfterAll
  static void close() {
    records.close();
  }

  @Test
  void signingRefusesEveryOrdinaryWriteAndKeepsTheDetailsAsSigned() throws IOException {
    SessionRecord signed = sign(visit(records, "S1"));
    UUID id = signed.session().id();
    UUID run = signed.runs().get(0).id();
    List<Runnable> writes =
        List.of(
            () -> records.add(id, Examples.run(2)),
            () -> records.add(id, new ImpedanceCheck(Examples.NOON, new Impedances(2, 2), false)),
            () -> records.filing().edit(id, null, edits -> edits.review(run, ABSENT)),
            () -> records.put(id, THRESHOLD),
            () -> records.setComment(id, "Later"),
            () -> filing.opened(id),
            () -> filing.edit(id, null, edits -> edits.put(THRESHOLD)));
    writes.forEach(write -> assertThatThrownBy(write::run).hasMessageContaining("is signed"));
    assertThatThrownBy(() -> filing.sign(signed)).hasMessageContaining("already been signed");
    assertThat(records.session(id)).isEqualTo(signed);

    Patient was = signed.patient();
    records.update(
        was,
        new Patient(
            was.id(),
            "S1",
            "Renamed",
            "",
            was.birthDate(),
            was.sex(),
            was.rightDevice(),
            was.leftDevice(),
            ""));
    assertThat(records.session(id).patient().familyName()).isEqualTo("Renamed");
    assertThat(records.session(id).withSignedPatient().patient()).isEqualTo(was);
    assertThat(actions(was)).containsOnlyOnce(Action.SIGNED);
  }

  @Test
  void onlyAFinishedSessionIsSignedAndOnlyAsItWasShown() throws IOException {
    SessionRecord visit = visit(records, "S2");
    UUID id = visit.session().id();
    filing.opened(id);
    assertThatThrownBy(() -> filing.sign(visit)).hasMessageContaining("in progress");
    filing.closed(id);
    records.add(id, Examples.run(3));
    assertThatThrownBy(() -> filing.sign(records.session(id)))
        .hasMessageContaining("not been closed");
    records.sealRecording(new RecordingFile("a.bdf", "ab"));
    assertThatThrownBy(() -> filing.sign(visit)).hasMessageContaining("has changed");
    assertThat(sign(records.session(id)).signature())
        .extracting(Signature::operator)
        .isEqualTo(records.operator());
  }

  @Test
  void anAmendmentKeepsWhatWasThereAndIsWholeOrNothing() throws IOException {
    SessionRecord signed = sign(visit(records, "S3"));
    UUID id = signed.session().id();
    UUID run = signed.runs().get(0).id();
    assertThatThrownBy(() -> filing.edit(id, " ", edits -> edits.put(THRESHOLD)))
        .hasMessageContaining("reason");
    assertThatThrownBy(
            () ->
                filing.edit(
                    id,
                    "Why",
                    edits -> {
                      edits.put(THRESHOLD);
                      edits.review(UUID.randomUUID(), ABSENT);
                    }))
        .hasMessageContaining("not in this session");
    filing.edit(id, "Nothing differs", edits -> edits.review(run, RunReview.NONE));
    assertThat(records.session(id)).isEqualTo(signed);

    filing.edit(
        id,
        "Second opinion",
        edits -> {
          edits.setComment("", "Retest");
          edits.review(run, ABSENT);
          edits.put(THRESHOLD);
        });

    SessionRecord amended = records.session(id);
    assertThat(amended.signature()).isEqualTo(signed.signature());
    assertThat(amended.runs().get(0).decision()).isEqualTo(Decision.ABSENT);
    assertThat(amended.amendments())
        .extracting(Amendment::reason)
        .containsExactly("Second opinion");
    assertThat(amended.amendments().get(0).changes())
        .containsExactlyInAnyOrder(
            new Amendment.OfThreshold(
                left(new Estimate.Inconclusive()), left(new Estimate.NoResponse(new DbHl(82.5)))),
            new Amendment.OfComment("", "Retest"),
            new Amendment.OfReview(run, RunReview.NONE, ABSENT),
            new Amendment.OfThreshold(null, THRESHOLD));
    assertThat(actions(signed.patient())).containsOnlyOnce(Action.AMENDED);
  }

  @Test
  void aMovedSessionKeepsNothingOfTheWrongPatientOnceTheyAreErased() throws IOException {
    SessionRecord wrong = sign(visit(records, "M1"));
    Patient right = visit(records, "M2").patient();
    UUID id = wrong.session().id();
    assertThatThrownBy(() -> filing.move(id, right.id(), "")).hasMessageContaining("reason");
    filing.move(id, right.id(), "Twin");

    assertThat(records.sessions(wrong.patient().id())).isEmpty();
    assertThat(records.session(id).withSignedPatient().patient()).isEqualTo(right);
    assertThat(records.session(id).amendments().get(0).changes())
        .containsExactly(new Amendment.Moved("M1"));
    filing.erase(wrong.patient().id(), "M1");
    assertThat(records.session(id).toString()).doesNotContain("Number=M1", "FamilyM1");
    assertThat(records.recordingsFolder().resolve("M1.bdf")).exists();
  }

  @Test
  void mergingKeepsEverySessionAndTheImplant() throws IOException {
    SessionRecord duplicate = sign(visit(records, "G1"));
    Patient kept =
        new Patient(
            UUID.randomUUID(),
            "G2",
            "Kept",
            "Demo",
            LocalDate.of(1970, 3, 25),
            Sex.UNKNOWN,
            HearingDevice.NONE,
            HearingDevice.HEARING_AID,
            "Own");
    records.add(kept);
    assertThat(records.search("G1", 5)).hasSize(1);
    assertThatThrownBy(() -> filing.merge(kept.id(), kept.id())).hasMessageContaining("different");
    filing.merge(duplicate.patient().id(), kept.id());

    SessionRecord now = records.history(kept.id()).get(0);
    assertThat(now.patient().hasImplant()).isTrue();
    assertThat(now.patient().notes()).isEqualTo("Own\nMerged with record number G1.\nTwo\nlines");
    assertThat(now.withSignedPatient().patient().recordNumber()).isEqualTo("G1");
    assertThat(now.amendments().get(0).changes()).containsExactly(new Amendment.Merged("G2"));
    assertThat(records.search("G1", 5)).isEmpty();
    assertThat(actions(kept)).contains(Action.MERGED);
  }

  @Test
  void archivingHidesAPatientUntilAskedForOrUndone() throws IOException {
    Patient patient = visit(records, "H1").patient();
    filing.setArchived(patient.id(), true);
    assertThat(records.search("H1", 5)).isEmpty();
    assertThat(filing.search("H1", 5, true)).containsExactly(patient);
    filing.setArchived(patient.id(), false);
    assertThat(records.search("H1", 5)).containsExactly(patient);
  }

  @Test
  void erasingIsDeliberateAndTakesTheRecordings() throws IOException {
    SessionRecord visit = visit(records, "E1");
    UUID patient = visit.patient().id();
    Path withoutRun = Files.writeString(records.recordingsFolder().resolve("stopped.bdf"), "eeg");
    filing.attach(visit.session().id(), "stopped.bdf");
    filing.opened(visit.session().id());
    assertThatThrownBy(() -> filing.erase(patient, "E1")).hasMessageContaining("in progress");
    filing.closed(visit.session().id());
    sign(visit);
    assertThatThrownBy(() -> filing.erase(patient, "E2"))
        .hasMessageContaining("type their record number");
    Operator administrator = records.operator();
    records.setOperator(AUDIOLOGIST);
    try {
      assertThatThrownBy(() -> filing.erase(patient, "E1")).hasMessageContaining("administrator");
    } finally {
      records.setOperator(administrator);
    }
    assertThat(records.search("E1", 5)).hasSize(1);

    filing.erase(patient, "E1");

    assertThat(filing.search("E1", 5, true)).isEmpty();
    assertThatThrownBy(() -> records.session(visit.session().id()))
        .hasMessageContaining("not in the clinic");
    assertThat(records.recordingsFolder().resolve("E1.bdf")).doesNotExist();
    assertThat(withoutRun).doesNotExist();
    assertThat(actions(visit.patient())).containsOnlyOnce(Action.ERASED);
  }

  @Test
  void theNextStartFinishesAnErasureThatWasCutShort(@TempDir Path folder) throws IOException {
    Path away = folder.resolve("away");
    try (Records own = Stores.open(folder)) {
      Patient patient = visit(own, "C1").patient();
      Files.move(own.recordingsFolder(), away);
      assertThatThrownBy(() -> own.filing().erase(patient.id(), "C1"))
          .hasMessageContaining("one recording");
      Files.move(away, own.recordingsFolder());
      assertThat(own.recordingsFolder().resolve("C1.bdf")).exists();
    }
    try (Records own = Stores.open(folder)) {
      assertThat(own.recordingsFolder()).isEmptyDirectory();
      assertThat(own.search("", 5)).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Παπαδόπουλος, Οδυσσεύς, ΠΑΠΑΔΟΠΟΥΛΟΣ οδυσ",
    "Ёлкина, Майя, елкина МАЙЯ",
    "Đặng, Thị Hương, dang HUONG",
    "Işık, İpek, ISIK ipek",
    "Yilmaz, Irmak, yılmaz ırmak",
    "王, 小明, 王小明",
    "ヤマダ, ﾊﾅｺ, やまだ　はなこ",
    "김, 민준, 김민준",
    "Weiß, Jörg, WEISS jorg",
    "Gross, Test, GROẞ",
    "Østergård, Bjørn, ostergard BJORN",
    "مُحَمَّد, أحمد, محمد احمد"
  })
  void searchIgnoresAccentsAndCaseInAnyScript(String family, String given, String typed) {
    Patient patient = Examples.patient("Q" + typed.hashCode(), family, given);
    records.add(patient);
    assertThat(records.search(typed, 5)).containsExactly(patient);
  }

  @ParameterizedTest
  @CsvSource({
    "Müller, Anna, Mueller, Ana, true",
    "Smith, John, Smtih, Jon, true",
    "Lee, Morgan, Morgan, Lee, true",
    "Иванов, Юрий, Ivanov, Yuri, true",
    "Παπαδόπουλος, Νίκος, Papadopoulos, Nikos, true",
    "王, 小明, Wang, Xiaoming, true",
    "حسن, محمد, Hassan, Mohammed, true",
    "García López, Ana, Garcia, Ana María, true",
    "Okafor, Baby girl, Okafor, Ada, true",
    "Okafor, Ada, Okafor, Ngozi, false",
    "Smith, John, Jones, John, false",
    "Li, Wei, Wu, Wei, false"
  })
  void tellsAlikeNamesFromOthers(
      String family, String given, String otherFamily, String otherGiven, boolean alike) {
    Patient a = Examples.patient("1", family, given);
    Patient b = Examples.patient("2", otherFamily, otherGiven);
    assertThat(List.of(Likeness.ofNames(a, b), Likeness.ofNames(b, a))).containsOnly(alike);
  }

  @Test
  void aDuplicateHasTheSameBirthDateOrItsDayAndMonthSwapped() {
    Patient first = Examples.patient("D1", "Twice", "Demo", LocalDate.of(2020, 3, 4));
    records.add(first);
    assertThat(filing.likelyDuplicates(first)).isEmpty();
    assertThat(
            filing.likelyDuplicates(
                Examples.patient("D2", "Twyce", "Demo", LocalDate.of(2020, 3, 4))))
        .containsExactly(first);
    assertThat(
            filing.likelyDuplicates(
                Examples.patient("D2", "Twice", "Demo", LocalDate.of(2020, 4, 3))))
        .containsExactly(first);
    assertThat(
            filing.likelyDuplicates(
                Examples.patient("D2", "Twice", "Demo", LocalDate.of(2020, 3, 25))))
        .isEmpty();
  }

  private static SessionRecord visit(Records in, String number) throws IOException {
    Patient patient = Examples.patient(number, "Family" + number, "Demo");
    Session session = Examples.session(patient, Examples.NOON);
    Run like = Examples.run(1);
    in.add(patient);
    in.add(session);
    in.add(
        session.id(),
        new Run(
            like.id(),
            like.startedAt(),
            like.stimulus(),
            true,
            false,
            like.state(),
            like.settings(),
            7,
            like.result(),
            new RecordingFile(number + ".bdf", "ab"),
            RunReview.NONE));
    Files.writeString(in.recordingsFolder().resolve(number + ".bdf"), "eeg");
    return in.session(session.id());
  }

  private static Threshold left(Estimate estimate) {
    return new Threshold(
        new AudiogramPoint(Ear.LEFT, Transducer.INSERT, 2000), null, estimate, true, false, null);
  }

  private static SessionRecord sign(SessionRecord visit) {
    filing.sign(visit);
    return records.session(visit.session().id());
  }

  private static List<Action> actions(Patient patient) {
    return records.audit().entries(AuditFilter.patient(patient.id()), 100).stream()
        .map(AuditEntry::action)
        .toList();
  }
}
