package org.hearken.app.importing;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.Identity;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.DropReason;
import org.hearken.analysis.Grounds;
import org.hearken.app.MadeUp;
import org.hearken.app.exchange.SignalExport;
import org.hearken.app.importing.SourceFile.Mismatch;
import org.hearken.app.offline.Montage;
import org.hearken.app.recording.Checksum;
import org.hearken.app.recording.EegCopy;
import org.hearken.app.recording.Mark;
import org.hearken.app.recording.Reanalysis;
import org.hearken.app.recording.RecordedRun;
import org.hearken.app.recording.RunHeader;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Patient;
import org.hearken.patients.PatientState;
import org.hearken.patients.Records;
import org.hearken.patients.RecordsException;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Sex;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionImportTest {
  private static final Stimulus TONE =
      new Stimulus.Tone(Ear.LEFT, Transducer.INSERT, 1000, new DbHl(60), null);
  private static final LocalDateTime START = LocalDateTime.of(2024, 3, 9, 14, 30);
  @TempDir Path folder;

  @Test
  void theCopyNamesNobodyGivesTheStoredResultAndIsErasedWithItsPatient() throws IOException {
    Path file =
        ForeignFile.bdf(folder.resolve("Quimby.bdf"), "uV", "H-4711 F 02-MAY-1951 Zelda_Quimby");
    byte[] before = Files.readAllBytes(file);
    Patient patient = MadeUp.patient("R1", "Sample");
    try (Records records = Records.open(folder.resolve("clinic"))) {
      records.add(patient);
      SessionImport plan = plan(patient, file, "Tone for Zelda");
      SessionRecord stored = records.session(plan.save(records));
      Run run = stored.runs().get(0);
      Path copy = records.recordingsFolder().resolve(run.recording().name());

      assertThat(Files.readString(copy, StandardCharsets.ISO_8859_1) + stored)
          .doesNotContain("Zelda", "Quimby", "H-4711", "MAY-1951");
      assertThat(file).hasBinaryContent(before);
      assertThat(Checksum.spoilt(stored, records.recordingsFolder())).isEmpty();
      assertThat(records.sealedRecordings()).containsExactly(run.recording());
      assertThat(run.result().dropped()).containsExactly(entry(DropReason.CLIPPED, 1));
      assertThat(run.result().accepted()).isEqualTo(37);
      assertThat(run.result()).isEqualTo(plan.preview().runs().get(0).result());
      try (Recording again = Recordings.open(copy, ReadOptions.DEFAULT)) {
        assertThat(again.warnings()).isEmpty();
        assertThat(RecordedRun.of(again, Reanalysis.AS_RECORDED).get(0).result())
            .isEqualTo(run.result());
      }
      Path exported = folder.resolve("exported.bdf");
      new SignalExport(records)
          .write(stored.session().id(), SignalExport.Format.BDF, exported, done -> {});
      assertThat(exported).hasSameBinaryContentAs(copy);
      new SignalExport(records)
          .write(
              stored.session().id(), SignalExport.Format.BIDS, folder.resolve("bids"), done -> {});
      assertThat(folder.resolve("bids/README")).content().contains("not calibrated by Hearken");
      records.filing().erase(patient.id(), "R1");
      assertThat(copy).doesNotExist();
    }
  }

  @Test
  void aGapStaysAGapAndTheSoundsAfterItKeepTheirTime() throws IOException {
    Patient patient = MadeUp.patient("R1", "Sample");
    try (Records records = Records.open(folder.resolve("clinic"))) {
      records.add(patient);
      Run run =
          records
              .session(
                  plan(patient, ForeignFile.paused(folder.resolve("a.csv")), "1").save(records))
              .runs()
              .get(0);
      Path copy = records.recordingsFolder().resolve(run.recording().name());
      try (Recording again = Recordings.open(copy, ReadOptions.DEFAULT)) {
        Event gap =
            again.events().stream()
                .filter(event -> event.label().equals("BAD_gap"))
                .findFirst()
                .orElseThrow();
        assertThat(gap.seconds()).isCloseTo(20.5, within(0.005));
        assertThat(gap.durationSeconds()).isCloseTo(9.6, within(0.005));
      }
      assertThat(run.result().dropped()).containsKey(DropReason.GAP);
      assertKnownWave(run);

      // Imported once more, Hearken's own marks still keep the same sweeps out.
      Run second = plan(patient, copy, "left 1000 Hz 60 dB HL").preview().runs().get(0);
      assertThat(second.result().dropped()).isEqualTo(run.result().dropped());
      assertKnownWave(second);
    }
  }

  @Test
  void missingSamplesBecomeGapsEvenAtTheStart() throws IOException {
    Path file = folder.resolve("copy.bdf");
    try (EegCopy copy = new EegCopy(file, 100, 900, START)) {
      for (double uv : new double[] {Double.NaN, Double.NaN, 900, -1.25, Double.NaN, 3}) {
        copy.append(uv);
      }
    }
    try (Recording copy = Recordings.open(file, ReadOptions.DEFAULT)) {
      List<Double> uv = new ArrayList<>();
      copy.read(
          List.of(0),
          (block, count) ->
              Arrays.stream(block[0], 0, count).forEach(one -> uv.add(Math.rint(one * 100) / 100)));
      assertThat(uv).startsWith(900.0, 900.0, 900.0, -1.25, -1.25, 3.0);
      assertThat(copy.events())
          .startsWith(new Event(0, 0.02, "BAD_gap"), new Event(0.04, 0.01, "BAD_gap"));
    }
  }

  private static void assertKnownWave(Run run) {
    List<Double> uv = run.result().average().uv();
    double peak = Collections.max(uv);
    assertThat(peak).isCloseTo(ForeignFile.PEAK_UV, within(1.0));
    assertThat(uv.indexOf(peak) - AgeGroup.BASELINE_MS).isCloseTo(ForeignFile.PEAK_MS, within(6));
  }

  @Test
  void theClinicsRulesHoldAndARefusalLeavesNothing() throws IOException {
    Path file = ForeignFile.bdf(folder.resolve("a.bdf"), "uV", "X X X X");
    assertThat(
            plan(born(1970, HearingDevice.COCHLEAR_IMPLANT), file, "Tone for Zelda")
                .preview()
                .runs()
                .get(0)
                .result()
                .grounds())
        .isEqualTo(Grounds.IMPLANT);
    assertThatThrownBy(plan(born(2023, HearingDevice.NONE), file, "Tone for Zelda")::preview)
        .hasMessageContaining("choose Infant");
    assertThatThrownBy(plan(born(2025, HearingDevice.NONE), file, "Tone for Zelda")::preview)
        .hasMessageContaining("before the patient was born");
    try (Records records = Records.open(folder.resolve("clinic"))) {
      SessionImport forNobody = plan(born(1970, HearingDevice.NONE), file, "Tone for Zelda");
      assertThatThrownBy(() -> forNobody.save(records)).isInstanceOf(RecordsException.class);
      assertThat(records.recordingsFolder()).isEmptyDirectory();
    }
  }

  @Test
  void aSimulatedRecordingStaysSimulatedAndItsDoubtsStay() throws IOException {
    Path file = folder.resolve("demo.bdf");
    Random random = new Random(3);
    try (EegCopy demo = new EegCopy(file, ForeignFile.RATE_HZ, 100, START)) {
      demo.mark(
          0,
          new Mark.Begin(new RunHeader("run", AnalysisSettings.standard(AgeGroup.ADULT), 1, true)));
      for (int i = 0; i < 40 * ForeignFile.RATE_HZ; i++) {
        demo.append(ForeignFile.uv(i, random));
        if (i % ForeignFile.RATE_HZ == 100) {
          demo.mark(i, new Mark.Stimulus("run"));
        }
      }
      demo.mark(demo.frames(), new Mark.End("run", Grounds.TIMING_UNCONFIRMED));
    }
    Patient patient = MadeUp.patient("R1", "Sample");
    try (Records records = Records.open(folder.resolve("clinic"))) {
      records.add(patient);
      SessionRecord stored = records.session(plan(patient, file, "run").save(records));
      assertThat(stored.session().setup().simulated()).isTrue();
      assertThat(stored.runs().get(0).result().grounds()).isEqualTo(Grounds.TIMING_UNCONFIRMED);
    }
  }

  @Test
  void onlyAFieldThatContradictsThePatientIsAMismatch() {
    for (String same :
        List.of(
            "",
            "Anna Mueller",
            "MÜLLER, Anna",
            "Müller^Anna^Maria",
            "Müller",
            "AnnaMüller",
            "42")) {
      assertThat(mismatches(new Identity(same, "", Optional.empty()))).as(same).isEmpty();
    }
    for (String other : List.of("Lena Müller", "Anna Miller", "Anna", "43")) {
      assertThat(mismatches(new Identity(other, "", Optional.empty())))
          .as(other)
          .containsExactly(Mismatch.NAME);
    }
    assertThat(mismatches(new Identity("", "42", Optional.of(LocalDate.of(1970, 1, 1))))).isEmpty();
    assertThat(mismatches(new Identity("", "420", Optional.of(LocalDate.of(1970, 1, 2)))))
        .containsExactly(Mismatch.RECORD_NUMBER, Mismatch.BIRTH_DATE);
  }

  private List<Mismatch> mismatches(Identity identity) {
    return new SourceFile(
            folder,
            ReadOptions.DEFAULT,
            List.of(),
            Map.of(),
            identity,
            Optional.empty(),
            List.of(),
            false,
            false)
        .mismatches(born(1970, HearingDevice.NONE));
  }

  private static Patient born(int year, HearingDevice device) {
    return new Patient(
        UUID.randomUUID(),
        "0042",
        "Müller",
        "Anna",
        LocalDate.of(year, 1, 1),
        Sex.FEMALE,
        device,
        device,
        "");
  }

  private static SessionImport plan(Patient patient, Path file, String event) throws IOException {
    return new SessionImport(
        patient,
        SourceFile.read(file, ReadOptions.DEFAULT),
        new Mapping(
            new Montage(List.of(0), List.of(), false),
            Map.of(event, TONE),
            0,
            START,
            AgeGroup.ADULT,
            PatientState.AWAKE));
  }
}
