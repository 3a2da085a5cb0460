package org.hearken.app.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.hearken.acquisition.UnitMode;
import org.hearken.acquisition.cc3200.Cc3200Emulator;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.simulation.Audiogram;
import org.hearken.acquisition.simulation.SimulatedPatient;
import org.hearken.analysis.Decision;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.app.offline.AnalysisRequest;
import org.hearken.app.offline.FileAnalysis;
import org.hearken.app.offline.FileResult;
import org.hearken.app.offline.SessionReanalysis;
import org.hearken.app.programme.PointStatus;
import org.hearken.app.programme.ThresholdOrder;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Impedances;
import org.hearken.patients.MergedRuns;
import org.hearken.patients.Patient;
import org.hearken.patients.PatientState;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.Threshold;
import org.hearken.patients.ThresholdResult;
import org.hearken.patients.ThresholdResults;
import org.hearken.patients.ThresholdStatus;
import org.hearken.patients.backup.Progress;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stop, Start, Repeat, Confirm and Add sweeps, over the socket against a simulated patient. */
class StopAndGoOnTest {
  private static final AudiogramPoint RIGHT =
      new AudiogramPoint(Ear.RIGHT, Transducer.INSERT, 1000);
  private static final AudiogramPoint LEFT = new AudiogramPoint(Ear.LEFT, Transducer.INSERT, 1000);
  private static final Stimulus UNHEARD =
      new Stimulus.Tone(Ear.LEFT, Transducer.INSERT, 1000, new DbHl(45), null);
  private static final PatientState AWAKE = PatientState.AWAKE;

  @TempDir Path folder;
  private Records records;
  private EmulatedBooth unit;
  private ClinicSession session;

  @BeforeEach
  void seat() throws IOException {
    records = Records.open(folder);
    unit =
        EmulatedBooth.of(
            Cc3200Emulator.builder(new SimulatedPatient(Audiogram.flat(20, 55), 20, 6, 1)));
    Patient patient = EmulatedBooth.madeUp(HearingDevice.NONE);
    records.add(patient);
    session = unit.session(records, folder, patient);
    session.acceptImpedances(new Impedances(3, 3), false);
  }

  @AfterEach
  void leave() throws IOException {
    unit.close();
    records.close();
  }

  @Test
  void startAfterStopKeepsFinishedPointsAndEverySweepOfTheOthers() throws IOException {
    session.startThresholds(order(List.of(Ear.RIGHT)), AWAKE);
    awaitEnd();
    ThresholdResult right = result(RIGHT);
    slowly(() -> session.startThresholds(order(Ear.SIDES), AWAKE), () -> sweeps(LEFT) >= 7);
    session.stop();
    awaitEnd();
    int before = sweeps(LEFT);

    session.startThresholds(order(Ear.SIDES), AWAKE);
    assertThat(sweeps(LEFT)).isGreaterThanOrEqualTo(before);
    awaitEnd();

    assertThat(result(RIGHT)).isEqualTo(right);
    assertThat(((Estimate.Found) result(LEFT).estimate()).correctedDbEhl())
        .isCloseTo(55, within(15.0));
    assertThat(result(LEFT).runs().stream().mapToInt(run -> run.result().accepted()).sum())
        .isEqualTo(sweeps(LEFT));
    assertRecordingsGiveTheStoredRuns();
    assertThatThrownBy(() -> session.startThresholds(order(Ear.SIDES), AWAKE))
        .hasMessageContaining("press Repeat");
  }

  @Test
  void aRepeatReplacesAThresholdOnlyOnceItHasOne() {
    session.startThresholds(order(List.of(Ear.RIGHT)), AWAKE);
    awaitEnd();
    session.overrule(RIGHT, new Estimate.Found(new DbHl(70), 60, null), "Doubtful");
    slowly(() -> session.repeat(RIGHT), () -> sweeps(RIGHT) >= 3);
    session.stop();
    awaitEnd();
    assertThat(result(RIGHT).estimate()).isEqualTo(new Estimate.Found(new DbHl(70), 60, null));

    session.repeat(RIGHT);
    awaitEnd();

    Threshold now = result(RIGHT).threshold();
    assertThat(now.overruling()).isNull();
    assertThat(now.earlier())
        .singleElement()
        .satisfies(was -> assertThat(was.overruling().reason()).isEqualTo("Doubtful"));
  }

  @Test
  void aRepeatThatComesWhileATestIsFinishingIsPlayedAndStopForgetsIt() {
    slowly(() -> session.startThresholds(order(Ear.SIDES), AWAKE), () -> sweeps(LEFT) >= 1);
    session.stop();
    session.repeat(LEFT, order(Ear.SIDES), AWAKE);
    awaitEnd();
    assertThat(result(LEFT).finished()).isTrue();

    slowly(() -> session.repeat(RIGHT, order(Ear.SIDES), AWAKE), () -> sweeps(RIGHT) >= 1);
    List<Run> left = result(LEFT).runs();
    unit.emulator().setSpeed(1);
    session.stop();
    session.repeat(LEFT, order(Ear.SIDES), AWAKE);
    session.stop();
    awaitEnd();
    assertThat(result(LEFT).runs()).isEqualTo(left);
  }

  @Test
  void confirmLeavesARepeatedResponseOverAnAbsentRun() {
    session.startThresholds(order(Ear.SIDES), AWAKE);
    awaitEnd();

    session.confirm(List.of(RIGHT, LEFT), order(Ear.SIDES), AWAKE);
    awaitEnd();

    for (ThresholdResult result : ThresholdResults.of(session.record())) {
      assertThat(result.status()).isEqualTo(ThresholdStatus.CONFIRMED);
      double level = result.level().orElseThrow().value();
      assertThat(level).isGreaterThan(result.point().equals(RIGHT) ? 20 : 55);
      assertThat(result.runs())
          .filteredOn(
              run -> run.decision() == Decision.PRESENT && run.stimulus().level().value() == level)
          .hasSizeGreaterThan(1);
      assertThat(result.runs())
          .anyMatch(
              run ->
                  run.decision() == Decision.ABSENT
                      && level - run.stimulus().level().value() <= 10);
    }
    assertThatThrownBy(() -> session.confirm(List.of(RIGHT), order(Ear.SIDES), AWAKE))
        .hasMessageContaining("no threshold here");
  }

  @Test
  void impedanceIsCheckedInAPauseAndTheRunGoesOn() throws IOException {
    startAndPause();
    session.hold();
    session.booth().measureImpedance();
    Waiting.until("the run is saved", () -> !session.busy());
    unit.emulator().setMode(UnitMode.IMPEDANCE);
    Waiting.until(
        "the electrodes are read", () -> session.booth().impedance().impedances() != null);
    session.acceptImpedances(new Impedances(4, 4), false);
    unit.emulator().setMode(UnitMode.RECORD);
    assertThat(session.held()).isTrue();

    session.resume();
    awaitEnd();

    assertThat(session.record().impedanceChecks()).hasSize(2);
    assertOneWholeRun();
  }

  @Test
  void addedSweepsCarryOnTheStoredRunOnce() throws Exception {
    startAndPause();
    session.stop();
    awaitEnd();
    Run first = session.record().runs().get(0);
    Runnable forgotten = session.addedSweeps(first, AWAKE, false).call();
    session.stop();
    forgotten.run();
    assertThat(session.busy()).as("sound after Stop").isFalse();

    session.addedSweeps(first, AWAKE, false).call().run();
    awaitEnd();

    assertOneWholeRun();
    assertThatThrownBy(() -> session.addedSweeps(first, AWAKE, false).call())
        .hasMessageContaining("only to an inconclusive run");

    Path later = session.recording().orElseThrow();
    Files.delete(later.resolveSibling(first.recording().name()));
    FileResult alone = FileAnalysis.of(later, asRecorded());
    assertThat(alone.warnings()).singleElement().asString().contains(first.recording().name());
    assertThat(alone.conditions().get(0).result().decision()).isEqualTo(Decision.INCONCLUSIVE);
  }

  private void assertOneWholeRun() throws IOException {
    assertThat(session.record().runs()).hasSize(2);
    assertThat(MergedRuns.of(session.record().runs()))
        .singleElement()
        .extracting(run -> run.result().accepted(), Run::decision)
        .containsExactly(120, Decision.ABSENT);
    assertRecordingsGiveTheStoredRuns();
  }

  private void assertRecordingsGiveTheStoredRuns() throws IOException {
    assertThat(session.record().runs()).anyMatch(run -> run.settings().continues() != null);
    assertThat(
            new SessionReanalysis(records)
                .of(session.record().session().id(), asRecorded(), Progress.NONE))
        .allSatisfy(
            one ->
                assertThat(one.again().result())
                    .usingRecursiveComparison()
                    .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-6, Double.class)
                    .comparingOnlyFields("grounds", "presented", "accepted", "p", "residualNoiseUv")
                    .isEqualTo(one.stored().result()));
  }

  private static AnalysisRequest asRecorded() {
    return new AnalysisRequest(
        List.of(),
        List.of(),
        false,
        List.of(),
        0,
        null,
        null,
        null,
        null,
        null,
        ReadOptions.DEFAULT);
  }

  private void startAndPause() {
    slowly(
        () -> session.start(new RunRequest(UNHEARD, AWAKE, false)),
        () -> session.run().orElseThrow().result().accepted() >= 12);
    session.pause();
    Waiting.until("it pauses", () -> session.run().orElseThrow().phase() == Phase.PAUSED);
  }

  /** At full speed a test would be over before this thread had seen its first sweep. */
  private void slowly(Runnable start, BooleanSupplier farEnough) {
    unit.emulator().setSpeed(20);
    start.run();
    Waiting.until("sweeps come in", farEnough);
  }

  private void awaitEnd() {
    unit.emulator().setSpeed(Double.POSITIVE_INFINITY);
    Waiting.until("the test ends", () -> !session.busy());
  }

  private int sweeps(AudiogramPoint point) {
    return session.test().orElseThrow().points().stream()
        .filter(one -> one.point().equals(point))
        .mapToInt(PointStatus::sweeps)
        .sum();
  }

  private ThresholdResult result(AudiogramPoint point) {
    return ThresholdResults.at(session.record(), point).orElseThrow();
  }

  private static ThresholdOrder order(List<Ear> ears) {
    return new ThresholdOrder(
        ears, List.of(1000), Transducer.INSERT, SearchKind.ADAPTIVE, new DbHl(80), false, true);
  }
}
