package org.hearken.app.ui.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.hearken.analysis.Decision;
import org.hearken.analysis.Peak;
import org.hearken.app.MadeUp;
import org.hearken.app.MadeUpVisits;
import org.hearken.app.report.ThresholdWording;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.plot.Series;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.MergedRuns;
import org.hearken.patients.Patient;
import org.hearken.patients.PeakOrder;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.RunReview;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Threshold;
import org.hearken.patients.ThresholdResult;
import org.hearken.patients.ThresholdResults;
import org.hearken.patients.Thresholds;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
  @TempDir Path folder;
  private final Patient patient = MadeUp.patient("1", "Alpha");
  private final List<String> said = new ArrayList<>();
  private final Results.Outcome outcome = new Results.Outcome(() -> {}, said::add);
  private Records records;
  private Results results;

  @BeforeEach
  void openRecords() {
    records = Records.open(folder);
    records.add(patient);
  }

  @AfterEach
  void close() {
    records.close();
  }

  @Test
  void peakEditsBuildOnEachOtherAndCanBeUndone() {
    Run run = MadeUp.run(Ear.RIGHT, 1000, 60, 5, 40);
    open(List.of(run), List.of());
    results.markPeak(run, "P2", 208);
    results.clearPeak(run, "P1");
    assertThat(results.markPeak(run, "N1", 501)).isFalse();
    assertThat(said).last().asString().contains("0 to 500 ms");
    assertThat(shown().peaks()).extracting(Peak::latencyMs).containsExactly(100.0, 208.0);
    // One standard deviation down the side of a 5 µV bump.
    assertThat(shown().peaks().get(1).amplitudeUv()).isCloseTo(5 * Math.exp(-0.5), within(0.02));
    results.restorePeaks(run);
    assertThat(shown().review()).isEqualTo(RunReview.NONE);
  }

  @Test
  void aMarkCannotPassOrMeetItsNeighbour() {
    Run run = MadeUp.run(Ear.RIGHT, 1000, 60, 5, 40);
    open(List.of(run), List.of());

    assertThat(results.markPeak(run, "N1", 250)).isFalse();
    assertThat(said).last().asString().contains("N1 must come before P2", "250 ms", "180 ms");
    assertThat(results.markPeak(run, "N1", 180)).isFalse();
    assertThat(results.markPeak(run, "P1", 100)).isFalse();
    assertThat(shown().review()).isEqualTo(RunReview.NONE);

    // Each is in order with the marks as they were shown, so only the records can refuse.
    results.markPeak(run, "N1", 170);
    results.markPeak(run, "P2", 150);
    assertThat(said).last().asString().contains("N1 must come before P2");
    assertThat(shown().peaks()).extracting(Peak::latencyMs).containsExactly(50.0, 170.0, 180.0);
    assertThat(PeakOrder.of(shown()).nearestAllowedMs(shown().peaks(), "P2", 150)).isEqualTo(171);

    records.filing().sign(stored());
    results.amending.set("Second opinion");
    results.markPeak(run, "P2", 160);
    assertThat(stored().amendments()).isEmpty();
    results.markPeak(run, "P2", 171);
    assertThat(stored().amendments()).hasSize(1);
  }

  @Test
  void anAmendmentThatContradictsAThresholdIsTold() {
    Run louder = MadeUp.run(Ear.RIGHT, 1000, 60, 5, 40);
    open(
        List.of(
            louder, MadeUp.run(Ear.RIGHT, 1000, 40, 5, 40), MadeUp.run(Ear.RIGHT, 1000, 40, 5, 40)),
        List.of());
    results.overrule(
        Thresholds.of(stored()).get(0),
        new Estimate.Found(new DbHl(40), 30, null),
        "Clear",
        outcome);
    records.filing().sign(stored());
    results.amending.set("Second opinion");

    results.markPeak(louder, "P2", 190);
    assertThat(said).noneMatch(text -> text.contains("contradict"));
    results.overrule(louder, Decision.ABSENT, "Alpha", outcome);
    assertThat(said).last().asString().contains("now contradict a threshold: Right");
  }

  @Test
  void marksStoredOutOfOrderOpenAndBlockNothingElse() {
    Run first = MadeUp.run(Ear.RIGHT, 1000, 60, 5, 40);
    Run old =
        MadeUp.run(Ear.RIGHT, 1000, 60, 5, 40)
            .withReview(
                new RunReview(List.of(new Peak("P2", 180, 5), new Peak("N1", 250, 0)), null, null));
    open(List.of(first, old), List.of());

    results.overrule(old, Decision.ABSENT, "Blinks", outcome);
    results.merge(results.repeatsOf(first));
    results.markPeak(shown(), "P1", 60);
    assertThat(shown().peaks()).extracting(Peak::name).containsExactly("P1", "P2", "N1");
    assertThat(stored().runs().get(1).decision()).isEqualTo(Decision.ABSENT);

    assertThat(results.markPeak(shown(), "N1", 240)).isFalse();
    results.markPeak(shown(), "N1", 100);
    assertThat(shown().peaks()).extracting(Peak::name).containsExactly("P1", "N1", "P2");
  }

  @Test
  void mergedRunIsOverruledAsAWholeAndPartsAgain() {
    Run first = MadeUp.run(Ear.RIGHT, 1000, 60, 5, 40);
    open(
        List.of(
            first, MadeUp.run(Ear.RIGHT, 1000, 60, 0, 40), MadeUp.run(Ear.LEFT, 1000, 60, 5, 40)),
        List.of());
    results.merge(results.repeatsOf(first));
    assertThat(shown().result().accepted()).isEqualTo(80);
    results.overrule(shown(), Decision.PRESENT, "Repeatable", outcome);
    assertThat(shown().decision()).isEqualTo(Decision.PRESENT);
    assertThat(ReviewWording.details(shown(), stored().runs()))
        .contains("Repeatable", "Automatic: Inconclusive");
    results.markPeak(shown(), "P2", 180);
    results.restoreDecision(shown());
    assertThat(shown().peaks().get(0).amplitudeUv()).isCloseTo(2.5, within(0.02));
    results.unmerge(shown());
    assertThat(MergedRuns.of(stored().runs()))
        .extracting(Run::decision)
        .containsExactly(Decision.PRESENT, Decision.ABSENT, Decision.PRESENT);
    assertThat(shown().peaks().get(0).amplitudeUv()).isCloseTo(5, within(0.02));
  }

  @Test
  void restoredManualThresholdFollowsItsRunsAgain() {
    Run quiet = MadeUp.run(Ear.RIGHT, 1000, 40, 0, 40);
    open(List.of(MadeUp.run(Ear.RIGHT, 1000, 60, 5, 40), quiet), List.of());
    results.overrule(
        Thresholds.of(stored()).get(0), new Estimate.Inconclusive(), "Asleep", outcome);
    Threshold overruled = Thresholds.of(stored()).get(0);
    ThresholdResult result = ThresholdResults.of(stored()).get(0);
    assertThat(ThresholdWording.onScreen().markedValue(result)).isEqualTo("Inconclusive *");
    assertThat(ReviewWording.details(result)).contains("Asleep", "Automatic");
    results.restore(overruled);
    results.overrule(quiet, Decision.INCONCLUSIVE, "Restless", outcome);
    assertThat(Thresholds.of(stored()).get(0).estimate()).isEqualTo(new Estimate.Inconclusive());
  }

  @Test
  void aDecisionMadeElsewhereIsNotReplacedUnseen() {
    Run run = MadeUp.run(Ear.RIGHT, 1000, 60, 5, 40);
    open(List.of(run), List.of());
    Threshold threshold = Thresholds.of(stored()).get(0);
    Results elsewhere =
        new Results(records, stored(), Background.DIRECT, Clock.systemUTC(), message -> {});
    elsewhere.overrule(threshold, new Estimate.Inconclusive(), "Theirs", outcome);
    elsewhere.overrule(run, Decision.INCONCLUSIVE, "Theirs", outcome);
    SessionRecord theirs = stored();

    results.overrule(run, Decision.ABSENT, "Mine", outcome);
    results.overrule(threshold, new Estimate.Inconclusive(), "Mine", outcome);
    assertThat(said).filteredOn(text -> text.contains("Someone else")).hasSize(2);
    assertThat(stored()).isEqualTo(theirs).isEqualTo(results.record.get());

    results.overrule(shown(), Decision.ABSENT, "Mine", outcome);
    assertThat(shown().decision()).isEqualTo(Decision.ABSENT);
  }

  @Test
  void shortRunsAreLeftOutUntilTheirSoundIsChosen() {
    open(MadeUpVisits.adaptiveRuns(), List.of());
    RunsViewModel runs = new RunsViewModel(results);
    assertThat(runs.shown).hasSize(16);
    assertThat(runs.leftOut.get()).contains("24");
    runs.showEvidence(Series.of(new AudiogramPoint(Ear.LEFT, Transducer.INSERT, 2000)));
    assertThat(runs.shown).hasSize(10);
    assertThat(runs.chosen.get().stimulus())
        .isEqualTo(new Stimulus.Tone(Ear.LEFT, Transducer.INSERT, 2000, new DbHl(60), null));
  }

  @Test
  void onlyAFoundThresholdHasFigures() {
    ThresholdWording words = ThresholdWording.onScreen();
    assertThat(ThresholdResults.of(MadeUpVisits.thresholds(0), List.of(), 10))
        .allSatisfy(
            one ->
                assertThat((words.response(one) + words.markedValue(one)).matches(".*\\d.*"))
                    .isEqualTo(one.estimate() instanceof Estimate.Found));
  }

  @Test
  void editThatCannotBeSavedSaysSo() {
    Run run = MadeUp.run(Ear.RIGHT, 1000, 60, 5, 40);
    open(List.of(run), List.of());
    records.close();
    results.clearPeak(run, "P1");
    assertThat(said).last().asString().contains("was not saved");
  }

  private void open(List<Run> runs, List<Threshold> thresholds) {
    SessionRecord record =
        MadeUpVisits.store(records, patient, "2024-05-01", true, runs, thresholds);
    results =
        new Results(
            records,
            record,
            Background.DIRECT,
            Clock.systemUTC(),
            message -> said.add(message.text()));
  }

  private SessionRecord stored() {
    return records.session(results.record.get().session().id());
  }

  private Run shown() {
    return MergedRuns.of(stored().runs()).get(0);
  }
}
