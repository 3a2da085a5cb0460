package org.hearken.patients;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.Decision;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each expected value is worked by hand from the definitions in docs/thresholds.md. */
class ThresholdResultsTest {
  private static final AudiogramPoint POINT = new AudiogramPoint(Ear.LEFT, Transducer.INSERT, 500);
  private static final Estimate MODEL =
      new Estimate.Found(new DbHl(40), 25, new Estimate.Interval(15, 35));

  @ParameterizedTest
  @CsvSource({
    "40P 40P 30A, 30, CONFIRMED",
    "40P 40P 35A, 30, CONFIRMED",
    "00P 00P, -10, CONFIRMED",
    "40P 40P 40A 30A, 30, CONFIRMED",
    "60P 40P 30A, 30, ESTIMATED",
    "40P 40P 20A, 30, ESTIMATED",
    "40P 40P 30I 10A, 40, AT_MOST",
    "60P 40P 20I, 40, AT_MOST",
    "40V, 40, AT_MOST"
  })
  void theOperatorsRunsGiveTheValueAndItsStatus(String runs, double dbEhl, ThresholdStatus status) {
    ThresholdResult result = result(null, manual(runs));

    assertThat(((Estimate.Found) result.estimate()).correctedDbEhl()).isEqualTo(dbEhl);
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.conflicts()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'', 25, ESTIMATED, ''",
    "30A, 25, ESTIMATED, ''",
    "40P 30A, 30, CONFIRMED, ''",
    "35A, 30, ESTIMATED, ABSENT_ABOVE 35",
    "50A, 50, ESTIMATED, ABSENT_ABOVE 50; RESPONSE_BELOW 40",
    "40A, 60, AT_MOST, ABSENT_ABOVE 40",
    "20P, 20, AT_MOST, RESPONSE_BELOW 20",
    "40A 40A 50P 50P, 40, CONFIRMED, ''"
  })
  void laterRunsMoveASearchsEstimateAndTheConflictIsFlagged(
      String later, double dbEhl, ThresholdStatus status, String conflicts) {
    List<Run> runs = new ArrayList<>(automatic("70P 60P 40P"));
    runs.addAll(later.isEmpty() ? List.of() : manual(later));

    ThresholdResult result = result(MODEL, runs);

    assertThat(((Estimate.Found) result.estimate()).correctedDbEhl()).isEqualTo(dbEhl);
    assertThat(result.status()).isEqualTo(status);
    assertThat(conflicts(result)).isEqualTo(conflicts);
  }

  @Test
  void aThresholdGoesWithTheRunThatItRestedOn() {
    Run overruled =
        automatic("40P")
            .get(0)
            .withReview(
                new RunReview(
                    null, new Overrule(Decision.INCONCLUSIVE, "Alpha", Examples.NOON), null));

    ThresholdResult result = result(MODEL, List.of(overruled));

    assertThat(result.estimate()).isEqualTo(new Estimate.Inconclusive());
    assertThat(result.responseShown()).isEmpty();
    assertThat(result.searched()).isEqualTo(MODEL);
    assertThat(conflicts(result)).isEqualTo("RESPONSE_MISSING 40");
  }

  @Test
  void aLoneResponseThatTheSearchDidNotBelieveNeverImprovesTheThreshold() {
    ThresholdResult doubted = result(MODEL, automatic("40P 10P"));
    assertThat(doubted.estimate()).isEqualTo(MODEL);
    assertThat(conflicts(doubted)).isEqualTo("RESPONSE_BELOW 10");

    assertThat(conflicts(result(MODEL, automatic("40P 10P 10A 20A")))).isEmpty();
    assertThat(result(new Estimate.Inconclusive(), automatic("80P 60P")).estimate())
        .isEqualTo(new Estimate.Inconclusive());
  }

  @Test
  void aSearchThatWasStoppedOnItsWayUpIsNotNoResponse() {
    assertThat(result(new Estimate.Inconclusive(), automatic("60A")).estimate())
        .isEqualTo(new Estimate.Inconclusive());
    assertThat(result(new Estimate.Inconclusive(), manual("60A 80A")).estimate())
        .isEqualTo(new Estimate.NoResponse(new DbHl(80)));
  }

  @Test
  void noResponseIsFlaggedBesideAResponseAndGoesWithItsAbsentRun() {
    Estimate none = new Estimate.NoResponse(new DbHl(80));

    assertThat(conflicts(result(none, automatic("80A 60P")))).isEqualTo("RESPONSE_BELOW 60");
    assertThat(conflicts(result(none, automatic("80A 70A 60P")))).isEmpty();
    assertThat(result(none, automatic("80I")).estimate()).isEqualTo(new Estimate.Inconclusive());
  }

  @Test
  void oneJudgementOfMergedRunsIsNotARepeat() {
    RunReview vouched =
        new RunReview(
            null, new Overrule(Decision.PRESENT, "Clear", Examples.NOON), UUID.randomUUID());
    List<Run> runs = new ArrayList<>(manual("30A"));
    manual("40I 40I").forEach(run -> runs.add(run.withReview(vouched)));

    assertThat(result(null, runs).status()).isEqualTo(ThresholdStatus.ESTIMATED);
  }

  @Test
  void aResultOfFormat1KeepsItsNumberAndIsFlagged() {
    Estimate far = new Estimate.Found(new DbHl(60), 25, new Estimate.Interval(15, 35));
    List<Run> runs =
        changed(automatic("60P 40A"), true, settings -> settings.withPresentFloor(null));

    ThresholdResult result = result(far, runs);

    assertThat(result.estimate()).isEqualTo(far);
    assertThat(conflicts(result)).isEqualTo("ABSENT_ABOVE 40; TOO_FAR_BELOW 60");
    assertThat(
            result(
                    null,
                    changed(manual("60P 40P"), false, settings -> settings.withPresentFloor(null)))
                .estimate())
        .isEqualTo(new Estimate.Inconclusive());
  }

  @Test
  void format1sThresholdIsReadAsItWasWritten() {
    Threshold read =
        Columns.json(
            """
            {"point":{"ear":"LEFT","transducer":"INSERT","hz":500},"search":"ADAPTIVE",
             "automatic":{"kind":"found","measured":{"value":40.0},"correctedDbEhl":25.0,
                          "interval":{"lowDbEhl":15.0,"highDbEhl":35.0}},
             "masked":false,"crossHearing":false,
             "overruling":{"estimate":{"kind":"inconclusive"},"reason":"Noisy","at":"2024-03-31T12:00:00Z"}}
            """,
            Threshold.class);

    assertThat(read)
        .isEqualTo(
            searched(MODEL)
                .overruled(
                    new Threshold.Overruling(
                        new Estimate.Inconclusive(),
                        "Noisy",
                        Instant.parse("2024-03-31T12:00:00Z"))));
  }

  @Test
  void anAudiologistSettlesWhatIsThereAndNotWhatComesLater(@TempDir Path folder) {
    try (Records records = Records.open(folder)) {
      UUID id = session(records);
      automatic("40P 10P").forEach(run -> records.add(id, run));
      records.putSearched(id, searched(MODEL), Examples.NOON);

      records
          .filing()
          .edit(
              id,
              null,
              edits ->
                  edits.overrule(
                      POINT, new Threshold.Overruling(MODEL, "Noise at 10", Examples.NOON)));
      assertThat(ThresholdResults.of(records.session(id)).get(0).conflicts()).isEmpty();

      records.add(id, manual("50A").get(0));
      assertThat(conflicts(ThresholdResults.of(records.session(id)).get(0)))
          .isEqualTo("ABSENT_ABOVE 50");
    }
  }

  @Test
  void onlyAFinishedSearchReplacesAFinishedOneWhichIsKept(@TempDir Path folder) {
    Estimate second = new Estimate.Found(new DbHl(50), 40, null);
    try (Records records = Records.open(folder)) {
      UUID id = session(records);
      for (Estimate each :
          List.of(MODEL, new Estimate.Inconclusive(), Estimate.Found.noWorseThan(new DbHl(70)))) {
        records.putSearched(id, searched(each), Examples.NOON);
        assertThat(records.session(id).thresholds()).containsExactly(searched(MODEL));
      }

      records.putSearched(id, searched(second), Examples.NOON);

      Threshold stored = records.session(id).thresholds().get(0);
      assertThat(stored.automatic()).isEqualTo(second);
      assertThat(stored.earlier()).containsExactly(searched(MODEL));
    }
  }

  private static UUID session(Records records) {
    Patient patient = Examples.patient("1", "Demo", "");
    records.add(patient);
    Session session =
        new Session(
            UUID.randomUUID(),
            patient.id(),
            Examples.NOON,
            new Setup("Adult", "{}", "Booth", "unit:1", "{}", List.of(), true),
            "");
    records.add(session);
    return session.id();
  }

  private static String conflicts(ThresholdResult result) {
    return result.conflicts().stream()
        .map(one -> one.kind() + " " + (int) one.levelDbHl())
        .collect(Collectors.joining("; "));
  }

  private static ThresholdResult result(Estimate searched, List<Run> runs) {
    return ThresholdResults.of(searched == null ? List.of() : List.of(searched(searched)), runs, 10)
        .get(0);
  }

  private static Threshold searched(Estimate estimate) {
    return new Threshold(POINT, SearchKind.ADAPTIVE, estimate, false, false, null);
  }

  private static List<Run> manual(String runs) {
    return Examples.runs(
        runs,
        (level, masked) ->
            new Stimulus.Tone(Ear.LEFT, Transducer.INSERT, 500, new DbHl(level), null));
  }

  private static List<Run> automatic(String runs) {
    return changed(manual(runs), true, settings -> settings);
  }

  private static List<Run> changed(
      List<Run> runs, boolean automatic, UnaryOperator<AnalysisSettings> change) {
    return runs.stream()
        .map(
            run ->
                new Run(
                    run.id(),
                    run.startedAt(),
                    run.stimulus(),
                    true,
                    automatic,
                    run.state(),
                    change.apply(run.settings()),
                    1,
                    run.result(),
                    run.recording(),
                    run.review()))
        .toList();
  }
}
