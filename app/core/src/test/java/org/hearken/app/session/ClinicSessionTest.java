package org.hearken.app.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.hearken.acquisition.UnitMode;
import org.hearken.acquisition.cc3200.Cc3200Emulator;
import org.hearken.acquisition.cc3200.Tally;
import org.hearken.acquisition.simulation.Audiogram;
import org.hearken.acquisition.simulation.SimulatedPatient;
import org.hearken.analysis.Decision;
import org.hearken.analysis.Grounds;
import org.hearken.analysis.RunResult;
import org.hearken.app.recording.Checksum;
import org.hearken.app.recovery.Unsaved;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Impedances;
import org.hearken.patients.Patient;
import org.hearken.patients.PatientState;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClinicSessionTest {
  private static final Impedances GOOD = new Impedances(3, 3);

  @TempDir Path folder;
  private Records records;
  private EmulatedBooth unit;

  @BeforeEach
  void connect() throws IOException {
    records = Records.open(folder);
    unit =
        EmulatedBooth.of(Cc3200Emulator.builder(new SimulatedPatient(Audiogram.flat(15, 70), 1)));
  }

  @AfterEach
  void close() throws IOException {
    unit.close();
    records.close();
  }

  @Test
  void aHeardToneIsPresentAndAnUnheardOneAbsent() throws IOException {
    ClinicSession session = ready(HearingDevice.NONE);
    assertThat(run(session, Ear.RIGHT, 60).decision()).isEqualTo(Decision.PRESENT);
    assertThat(run(session, Ear.LEFT, 60).decision()).isEqualTo(Decision.ABSENT);
    assertThat(session.suggestedLevel(Ear.RIGHT, Transducer.INSERT, 1000)).isEqualTo(new DbHl(40));
    assertThat(session.suggestedLevel(Ear.LEFT, Transducer.INSERT, 1000)).isEqualTo(new DbHl(80));
    // 60 dB HL is 40 dB below full scale: 328 counts.
    assertThat(unit.emulator().tally().loudestRecordCounts()).isBetween(327, 329);
    assertThat(unit.emulator().tally().underruns()).isZero();
    List<Run> saved = records.session(session.record().session().id()).runs();
    assertThat(saved).hasSize(2);
    for (Run run : saved) {
      Replays.assertSame(records.recordingsFolder().resolve(run.recording().name()), run.result());
    }
  }

  @Test
  void anImplantMakesTheResultInconclusive() throws IOException {
    ClinicSession session = ready(HearingDevice.COCHLEAR_IMPLANT);
    assertThat(run(session, Ear.RIGHT, 60).grounds()).isEqualTo(Grounds.IMPLANT);
    assertReplays(session);
  }

  @Test
  void unsafeRunsAreRefusedBeforeAnySound() {
    ClinicSession session = begin(HearingDevice.NONE);
    assertThatThrownBy(() -> session.start(request(Ear.RIGHT, 60)))
        .hasMessageContaining("impedance");
    assertThatThrownBy(() -> session.acceptImpedances(new Impedances(3, 14), false))
        .hasMessageContaining("poor");
    session.acceptImpedances(new Impedances(3, 14), true);
    assertThat(session.record().impedanceChecks().get(0).poorConfirmed()).isTrue();
    assertThatThrownBy(() -> session.start(request(Ear.RIGHT, 85)))
        .hasMessageContaining("confirmation");
    assertThatThrownBy(
            () ->
                session.start(
                    new RunRequest(
                        new Stimulus.Tone(Ear.RIGHT, Transducer.INSERT, 1000, new DbHl(105), null),
                        PatientState.AWAKE,
                        true)))
        .hasMessageContaining("ceiling of 100");
    assertThatThrownBy(
            () ->
                session.start(
                    new RunRequest(
                        new Stimulus.Tone(Ear.RIGHT, Transducer.INSERT, 8000, new DbHl(40), null),
                        PatientState.AWAKE,
                        false)))
        .hasMessageContaining("8000 Hz cannot be played");
    assertThat(unit.emulator().tally().loudestRecordCounts()).isZero();
  }

  @Test
  void impedancesFollowTheElectrodesOnceTheSwitchIsSet() {
    Booth booth = unit.booth();
    booth.measureImpedance();
    Waiting.until("the switch is named", () -> booth.impedance().problem() != null);
    assertThat(booth.impedance().problem()).contains("switch to Impedance");
    assertThat(unit.emulator().tally().loudestRecordCounts()).isLessThan(19);
    unit.emulator().setMode(UnitMode.IMPEDANCE);
    for (double[] kOhm : new double[][] {{2, 7.5}, {25, 4}}) {
      unit.emulator().setImpedances(kOhm[0], kOhm[1]);
      Waiting.until(
          "the readings follow",
          () -> {
            Impedances read = booth.impedance().impedances();
            return read != null
                && Math.abs(read.activeKOhm() - kOhm[0]) < 0.3
                && Math.abs(read.referenceKOhm() - kOhm[1]) < 0.3;
          });
    }
  }

  @Test
  void aSwitchMovedDuringARunPausesIt() {
    ClinicSession session = started(5);
    unit.emulator().setMode(UnitMode.IMPEDANCE);
    awaitPhase(session, Phase.PAUSED);
    assertThat(status(session).problem()).contains("on Impedance");
    unit.emulator().setMode(UnitMode.RECORD);
    session.resume();
    awaitPhase(session, Phase.FINISHED);
  }

  @Test
  void aQuietLinkPausesTheRunWhichThenResumes() throws IOException {
    ClinicSession session = started(15);
    unit.emulator().setLinkUp(false);
    awaitPhase(session, Phase.PAUSED);
    assertThat(status(session).problem()).contains("link has gone quiet");
    unit.emulator().setLinkUp(true);
    Waiting.until(
        "the link is back", () -> String.valueOf(status(session).problem()).contains("is back"));
    assertThat(status(session).result().accepted()).isGreaterThanOrEqualTo(15);
    session.resume();
    awaitPhase(session, Phase.FINISHED);
    assertThat(status(session).result().decision()).isEqualTo(Decision.ABSENT);
    assertThat(unit.emulator().tally().overruns()).isZero();
    assertReplays(session);
  }

  @Test
  void aRunStoppedOnADeadLinkIsSavedAsInconclusive() throws IOException {
    ClinicSession session = started(15);
    unit.emulator().setLinkUp(false);
    awaitPhase(session, Phase.PAUSED);
    session.noteState(PatientState.RESTLESS);
    session.stop();
    awaitPhase(session, Phase.FINISHED);
    assertThat(session.record().runs().get(0).state()).isEqualTo(PatientState.RESTLESS);
    assertThat(status(session).result().grounds()).isEqualTo(Grounds.TOO_FEW_SWEEPS);
    assertReplays(session);
  }

  @Test
  void closingTheUnitSavesTheRunInProgress() throws IOException {
    ClinicSession session = started(5);
    unit.booth().close();
    assertThat(session.record().runs().get(0).result().accepted()).isGreaterThanOrEqualTo(5);
    assertReplays(session);
  }

  @Test
  void aVanishedFolderStopsTheSoundAndKeepsTheResult() throws IOException {
    ClinicSession session = started(5);
    Files.move(records.recordingsFolder(), folder.resolve("elsewhere"));
    awaitPhase(session, Phase.FAILED);
    assertThat(status(session).problem()).contains("has gone", "results so far are saved");
    assertThat(session.record().runs()).hasSize(1);
    assertSilent();
    session.start(request(Ear.RIGHT, 60));
    awaitPhase(session, Phase.FAILED);
    assertThat(status(session).problem()).contains("cannot be found");
  }

  @Test
  void aRunThatTheRecordsCouldNotTakeIsFiledLater() throws IOException {
    ClinicSession session = started(5);
    records.close();
    awaitPhase(session, Phase.FAILED);
    assertThat(status(session).problem()).contains("recording is safe");
    assertSilent();
    records = Records.open(folder);
    Unsaved.Found found = new Unsaved(folder, records).recover();
    Run run = found.interrupted().get(0).runs().get(0);
    assertThat(run.result().accepted()).isEqualTo(120);
    assertThat(run.stimulus()).isEqualTo(request(Ear.LEFT, 50).stimulus());
    Path file = records.recordingsFolder().resolve(run.recording().name());
    assertThat(Checksum.spoilt(found.interrupted().get(0), records.recordingsFolder())).isEmpty();
    Files.write(file, new byte[1], StandardOpenOption.APPEND);
    assertThat(Checksum.spoilt(found.interrupted().get(0), records.recordingsFolder()))
        .containsExactly(run.recording());
  }

  private void assertSilent() {
    double seconds = unit.emulator().tally().seconds();
    Waiting.until("the queue empties", () -> unit.emulator().tally().seconds() > seconds + 0.7);
    Tally quiet = unit.emulator().tally();
    Waiting.until("time passes", () -> unit.emulator().tally().seconds() > quiet.seconds() + 5);
    assertThat(unit.emulator().tally().soundFrames()).isEqualTo(quiet.soundFrames());
  }

  @Test
  void soundEndsWithin700MsOfStop() {
    unit.emulator().setSpeed(10);
    unit.booth().playCalibrationTone(Ear.LEFT, 1000, new DbFs(-30));
    Waiting.until("the tone plays", () -> unit.emulator().tally().soundFrames() > 16_000);
    unit.booth().silence();
    Tally atStop = unit.emulator().tally();
    Waiting.until(
        "two emulated seconds pass",
        () -> unit.emulator().tally().seconds() > atStop.seconds() + 2);
    assertThat(unit.emulator().tally().soundFrames() - atStop.soundFrames()).isLessThan(16 * 700);
    assertThat(unit.booth().tone().active()).isFalse();
  }

  private ClinicSession begin(HearingDevice worn) {
    Patient patient = EmulatedBooth.madeUp(worn);
    records.add(patient);
    return unit.session(records, folder, patient);
  }

  private ClinicSession ready(HearingDevice worn) {
    ClinicSession session = begin(worn);
    session.acceptImpedances(GOOD, false);
    return session;
  }

  /** An unheard tone, so that the run is long. */
  private ClinicSession started(int accepted) {
    ClinicSession session = ready(HearingDevice.NONE);
    session.start(request(Ear.LEFT, 50));
    Waiting.until("sweeps come in", () -> status(session).result().accepted() >= accepted);
    return session;
  }

  private void assertReplays(ClinicSession session) throws IOException {
    Run run = session.record().runs().get(0);
    Replays.assertSame(records.recordingsFolder().resolve(run.recording().name()), run.result());
  }

  private static RunResult run(ClinicSession session, Ear ear, double level) {
    session.start(request(ear, level));
    awaitPhase(session, Phase.FINISHED);
    return status(session).result();
  }

  private static RunRequest request(Ear ear, double level) {
    return new RunRequest(
        new Stimulus.Tone(ear, Transducer.INSERT, 1000, new DbHl(level), null),
        PatientState.AWAKE,
        false);
  }

  private static RunStatus status(ClinicSession session) {
    return session.run().orElseThrow();
  }

  private static void awaitPhase(ClinicSession session, Phase phase) {
    Waiting.until(
        phase.name(), () -> status(session).phase() == phase || !status(session).phase().active());
    assertThat(status(session).phase()).as(status(session).problem()).isEqualTo(phase);
  }
}
