package org.hearken.app.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.hearken.acquisition.cc3200.Cc3200Emulator;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.acquisition.simulation.Audiogram;
import org.hearken.acquisition.simulation.LinkFaults;
import org.hearken.acquisition.simulation.SimulatedPatient;
import org.hearken.analysis.Decision;
import org.hearken.analysis.RunResult;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.app.programme.ThresholdOrder;
import org.hearken.app.recording.Reanalysis;
import org.hearken.app.recording.RecordedRun;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Impedances;
import org.hearken.patients.Patient;
import org.hearken.patients.PatientState;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.Sex;
import org.hearken.patients.Threshold;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The programmes over the socket, against a simulated patient whose response is large. */
class AutomaticTestsTest {
  private static final AudiogramPoint RIGHT =
      new AudiogramPoint(Ear.RIGHT, Transducer.INSERT, 1000);
  private static final AudiogramPoint LEFT = new AudiogramPoint(Ear.LEFT, Transducer.INSERT, 1000);

  @TempDir Path folder;
  private Records records;
  private EmulatedBooth unit;

  @AfterEach
  void close() throws IOException {
    unit.close();
    records.close();
  }

  @Test
  void anAudiogramOverALossyLinkIsSavedAndReplays() throws IOException {
    ClinicSession session = session(Audiogram.flat(5, 50), new LinkFaults(0.01, 3, 2, 0));
    session.startThresholds(order(), PatientState.AWAKE);
    awaitEnd(session);
    // The quietest levels cannot be timed on this link, and the search must do without them.
    assertThat(corrected(session, RIGHT)).isCloseTo(5, within(15.0));
    assertThat(corrected(session, LEFT)).isCloseTo(50, within(15.0));
    List<Run> runs = session.record().runs();
    assertThat(runs).extracting(run -> run.recording().sha256().length()).containsOnly(64);
    try (Recording recording =
        Recordings.open(
            records.recordingsFolder().resolve(runs.get(0).recording().name()),
            ReadOptions.DEFAULT)) {
      assertThat(
              RecordedRun.of(recording, Reanalysis.AS_RECORDED).stream()
                  .map(RecordedRun::result)
                  .filter(result -> result.presented() > 0)
                  .toList())
          .usingRecursiveComparison()
          .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-6, Double.class)
          .ignoringCollectionOrder()
          .comparingOnlyFields("grounds", "presented", "accepted", "t2", "residualNoiseUv")
          .isEqualTo(runs.stream().map(Run::result).toList());
    }
  }

  @Test
  void anOverruledPointKeepsItsEstimateUntilItIsRepeated() throws IOException {
    ClinicSession session = session(Audiogram.flat(20, 50), LinkFaults.NONE);
    unit.emulator().setSpeed(1);
    session.startThresholds(order(), PatientState.AWAKE);
    session.overrule(LEFT, new Estimate.Found(new DbHl(95), 85, null), "Known from last week");
    unit.emulator().setSpeed(Double.POSITIVE_INFINITY);
    awaitEnd(session);
    assertThat(corrected(session, LEFT)).isEqualTo(85);
    assertThat(session.test().orElseThrow().points())
        .filteredOn(point -> point.point().equals(LEFT))
        .allMatch(point -> point.threshold().automatic() instanceof Estimate.Inconclusive);
    session.repeat(LEFT);
    awaitEnd(session);
    assertThat(corrected(session, LEFT)).isCloseTo(50, within(15.0));
  }

  @Test
  void aStoppedAudiogramGivesNoNumber() throws IOException {
    ClinicSession session = session(Audiogram.flat(120, 120), LinkFaults.NONE);
    unit.emulator().setSpeed(30);
    session.startThresholds(order(), PatientState.AWAKE);
    Waiting.until(
        "sweeps come in",
        () -> session.test().orElseThrow().points().stream().allMatch(point -> point.sweeps() > 2));
    session.stop();
    awaitEnd(session);
    assertThat(session.record().thresholds())
        .extracting(Threshold::estimate)
        .containsExactly(new Estimate.Inconclusive(), new Estimate.Inconclusive());
  }

  @Test
  void maskingStopsTheGoodEarAnsweringForADeadOne() throws IOException {
    ClinicSession session = session(Audiogram.flat(0, 150), new LinkFaults(0.005, 3, 2, 0));
    Stimulus.Tone bare = new Stimulus.Tone(Ear.LEFT, Transducer.INSERT, 1000, new DbHl(90), null);
    assertThat(run(session, bare).decision()).isEqualTo(Decision.PRESENT);
    DbHl masker = session.suggestedMasker(bare).orElseThrow();
    assertThat(masker).isEqualTo(new DbHl(90 - 50 + 10));
    RunResult masked =
        run(session, new Stimulus.Tone(Ear.LEFT, Transducer.INSERT, 1000, new DbHl(90), masker));
    assertThat(masked.decision()).isEqualTo(Decision.ABSENT);
    long soundFrames = unit.emulator().tally().soundFrames();
    double seconds = unit.emulator().tally().seconds();
    Waiting.until("time passes", () -> unit.emulator().tally().seconds() > seconds + 5);
    assertThat(unit.emulator().tally().soundFrames() - soundFrames)
        .as("the masker has ended")
        .isLessThan(16 * 700);
  }

  @Test
  void aToneUnderALouderMaskerIsStillTimed() throws IOException {
    ClinicSession session = session(Audiogram.flat(0, 0), new LinkFaults(0.01, 3, 2, 0));
    RunResult result =
        run(
            session,
            new Stimulus.Tone(Ear.LEFT, Transducer.INSERT, 1000, new DbHl(40), new DbHl(50)));
    assertThat(result.decision()).isEqualTo(Decision.PRESENT);
    assertThat(result.rejected()).isLessThan(result.accepted() / 2);
  }

  private ClinicSession session(Audiogram audiogram, LinkFaults faults) throws IOException {
    records = Records.open(folder);
    unit =
        EmulatedBooth.of(
            Cc3200Emulator.builder(new SimulatedPatient(audiogram, 20, 6, 1)).faults(faults));
    Patient patient =
        new Patient(
            UUID.randomUUID(),
            "1",
            "Example",
            "Adult",
            LocalDate.of(1970, 1, 1),
            Sex.UNKNOWN,
            HearingDevice.NONE,
            HearingDevice.NONE,
            "");
    records.add(patient);
    ClinicSession session = unit.session(records, folder, patient);
    session.acceptImpedances(new Impedances(3, 3), false);
    return session;
  }

  private static ThresholdOrder order() {
    return new ThresholdOrder(
        Ear.SIDES,
        List.of(1000),
        Transducer.INSERT,
        SearchKind.ADAPTIVE,
        new DbHl(80),
        false,
        true);
  }

  private static RunResult run(ClinicSession session, Stimulus stimulus) {
    session.start(new RunRequest(stimulus, PatientState.AWAKE, true));
    awaitEnd(session);
    return session.run().orElseThrow().result();
  }

  private static void awaitEnd(ClinicSession session) {
    Waiting.until("the test ends", () -> !session.busy());
    session
        .test()
        .ifPresent(test -> assertThat(test.phase()).as(test.problem()).isEqualTo(Phase.FINISHED));
  }

  private static double corrected(ClinicSession session, AudiogramPoint point) {
    Threshold threshold =
        session.record().thresholds().stream()
            .filter(one -> one.point().equals(point))
            .findFirst()
            .orElseThrow();
    return ((Estimate.Found) threshold.estimate()).correctedDbEhl();
  }
}
