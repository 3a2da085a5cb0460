package org.hearken.app.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hearken.acquisition.cyton.CytonEmulator;
import org.hearken.acquisition.cyton.EmulatedRoom;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.acquisition.link.VirtualCable;
import org.hearken.acquisition.simulation.ArtificialPatient;
import org.hearken.acquisition.simulation.Audiogram;
import org.hearken.acquisition.simulation.SimulatedPatient;
import org.hearken.acquisition.simulation.Subject;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.Decision;
import org.hearken.analysis.Grounds;
import org.hearken.analysis.RunResult;
import org.hearken.app.protocol.Assets;
import org.hearken.app.recording.Reanalysis;
import org.hearken.app.recording.RecordedRun;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CytonSessionTest {
  private static final CytonEmulator.Quirks POOR_LINK = new CytonEmulator.Quirks(0.01, 0.01, 30, 1);

  @TempDir Path folder;

  @Test
  void aWholeSessionOverAPoorLinkThatIsUnpluggedOnce() throws IOException {
    try (Records records = Records.open(folder);
        CytonBooth unit = new CytonBooth(folder, patient(), POOR_LINK, "")) {
      ClinicSession session = unit.session(records, added(records));
      unit.emulator.setImpedances(4, 12);
      unit.booth.measureImpedance();
      Waiting.until("impedances", () -> unit.booth.impedance().impedances() != null);
      Impedances read = unit.booth.impedance().impedances();
      assertThat(read.activeKOhm()).isCloseTo(4, within(0.6));
      assertThat(read.referenceKOhm()).isCloseTo(12, within(0.6));
      session.acceptImpedances(read, true);
      assertThat(run(session, Ear.RIGHT, 60).decision()).isEqualTo(Decision.PRESENT);

      // The trigger falls silent, so that the run waits for this thread however fast it goes.
      unit.room.setTriggerDbFs(1);
      session.start(request(Ear.LEFT, 60));
      awaitPause(session, "trigger does not hear");
      unit.unplug();
      awaitPause(session, "gone quiet");
      unit.room.setTriggerDbFs(-80);
      unit.plugIn();
      awaitPause(session, "link is back");
      session.resume();
      Waiting.until("the end", () -> !session.busy());

      List<Run> runs = session.record().runs();
      assertThat(runs).extracting(Run::decision).containsExactly(Decision.PRESENT, Decision.ABSENT);
      assertThat(unit.booth.link().lost()).isPositive();
      assertThat(unit.booth.link().corrupt()).isPositive();
      for (Run run : runs) {
        Replays.assertSame(
            records.recordingsFolder().resolve(run.recording().name()), run.result());
      }
    }
  }

  @Test
  void theTriggerTakesOutTheLoudspeakersDelay() throws IOException {
    try (CytonBooth unit = new CytonBooth(folder, new ArtificialPatient(10, 1), POOR_LINK, "")) {
      // The sine's trough comes 75 ms after the sound.
      assertThat(troughMs(bench(unit))).isCloseTo(75, within(6));
    }
  }

  @Test
  void softwareTimingFindsAResponseButGivesNoLatency() throws IOException {
    try (CytonBooth unit =
        new CytonBooth(
            folder, new ArtificialPatient(10, 1), CytonEmulator.Quirks.NONE, "?trigger=none")) {
      RunResult result = bench(unit);
      assertThat(result.decision()).isEqualTo(Decision.PRESENT);
      assertThat(troughMs(result)).isCloseTo(75 + 180, within(12));
      assertThat(result.peaks()).isEmpty();
      try (Recording stored = Recordings.open(folder.resolve("bench.bdf"), ReadOptions.DEFAULT)) {
        RunResult again = RecordedRun.of(stored, Reanalysis.AS_RECORDED).get(0).result();
        assertThat(again.t2()).isCloseTo(result.t2(), withinPercentage(1e-6));
        assertThat(again.peaks()).isEmpty();
      }
    }
  }

  @Test
  void softwareTimingNeverSaysAbsent() throws IOException {
    try (Records records = Records.open(folder);
        CytonBooth unit =
            new CytonBooth(folder, patient(), CytonEmulator.Quirks.NONE, "?trigger=none")) {
      ClinicSession session = unit.session(records, added(records));
      session.acceptImpedances(new Impedances(3, 3), false);
      assertThat(run(session, Ear.LEFT, 60).grounds()).isEqualTo(Grounds.TIMING_UNCONFIRMED);
    }
  }

  @Test
  void aDongleWhoseBoardIsOffSaysSo() throws IOException {
    assumeTrue(VirtualCable.available(), "socat is not installed");
    try (VirtualCable cable = new VirtualCable(folder);
        CytonEmulator emulator =
            CytonEmulator.start(
                cable.deviceEnd(), new EmulatedRoom(patient()), CytonEmulator.Quirks.NONE, 1)) {
      emulator.power(false);
      assertThatThrownBy(
              () ->
                  Booth.connect(
                      new DeviceChoice("Cyton", "cyton:" + cable.pcEnd()),
                      Assets.deviceProfile(),
                      1))
          .hasMessageContaining("board is off");
    }
  }

  private RunResult bench(CytonBooth unit) {
    return new Bench(unit.booth)
        .play(
            Ear.RIGHT,
            1000,
            new DbFs(-40),
            30,
            AnalysisSettings.standard(AgeGroup.ADULT),
            folder.resolve("bench.bdf"),
            presented -> {})
        .result();
  }

  private static int troughMs(RunResult result) {
    return IntStream.range(0, 500)
        .boxed()
        .min(
            Comparator.comparingDouble(
                ms -> result.average().uv().get(ms - result.average().startMs())))
        .orElseThrow();
  }

  private static void awaitPause(ClinicSession session, String why) {
    Waiting.until(
        why,
        () -> {
          RunStatus status = session.run().orElseThrow();
          return status.phase() == Phase.PAUSED && String.valueOf(status.problem()).contains(why);
        });
  }

  private static Subject patient() {
    return new SimulatedPatient(Audiogram.flat(15, 70), 1);
  }

  private static Patient added(Records records) {
    Patient patient = EmulatedBooth.madeUp(HearingDevice.NONE);
    records.add(patient);
    return patient;
  }

  private static RunRequest request(Ear ear, double dbHl) {
    return new RunRequest(
        new Stimulus.Tone(ear, Transducer.INSERT, 1000, new DbHl(dbHl), null),
        PatientState.AWAKE,
        false);
  }

  private static RunResult run(ClinicSession session, Ear ear, double dbHl) {
    session.start(request(ear, dbHl));
    Waiting.until("the run's end", () -> !session.busy());
    return session.run().orElseThrow().result();
  }
}
