package org.hearken.patients;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.hearken.analysis.Decision;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThresholdsTest {
  private static SessionRecord session(String protocolJson, List<Run> runs, Threshold... stored) {
    Patient patient = Examples.patient("1", "Demo", "");
    Setup setup = new Setup("Adult", protocolJson, "Booth", "unit:1", "{}", List.of(), true);
    return new SessionRecord(
        patient,
        new Session(UUID.randomUUID(), patient.id(), Examples.NOON, setup, ""),
        List.of(),
        runs,
        List.of(stored));
  }

  private static List<Run> tones(Ear ear, String runs) {
    return Examples.runs(
        runs,
        (level, masked) ->
            new Stimulus.Tone(
                ear, Transducer.INSERT, 500, new DbHl(level), masked ? new DbHl(40) : null));
  }

  @ParameterizedTest
  @CsvSource({
    "60P 40P 20A, 40",
    "60P 60P 40A, 60",
    "60P 40P 40A 40P 20A, 40",
    "60V 40A, 60",
    "80Pm 80Pm 60P 60Am, 80",
    "60P 40A,",
    "60P 40A 20P,",
    "60P 40P 40A 20A,",
    "80A 60P 40P 20A,",
    "80A 40P 40P 20A,",
    "20A 80I,",
    "40P 80A,"
  })
  void givesAThresholdOnlyWhereTheRunsBracketOne(String runs, @Nullable Double measured) {
    assertThat(
            Thresholds.of(session("{\"correctionDb\": 6.5}", tones(Ear.LEFT, runs)))
                .get(0)
                .estimate())
        .isEqualTo(
            measured == null
                ? new Estimate.Inconclusive()
                : new Estimate.Found(new DbHl(measured), measured - 6.5, null));
  }

  @Test
  void warnsWhereTheBetterEarCouldHaveAnswered() {
    List<Run> left = tones(Ear.LEFT, "80P 70P 60A");
    for (Map.Entry<String, Boolean> right :
        Map.of("40P 20P 10A", true, "60P 40P 30A", false).entrySet()) {
      List<Run> both =
          Stream.concat(left.stream(), tones(Ear.RIGHT, right.getKey()).stream()).toList();
      assertThat(Thresholds.of(session("{}", both)))
          .extracting(Threshold::crossHearing)
          .containsExactly(false, right.getValue());
    }
  }

  /** At 500 Hz an insert makes 40 dB HL by bone as loud as 55 in the ear that it closes. */
  @ParameterizedTest
  @CsvSource({"50, true", "55, true", "65, false"})
  void warnsOfAMaskerThatTheOcclusionEffectDefeats(double maskerDb, boolean crossHearing) {
    List<Run> runs =
        Examples.runs(
            "40Pm 40Pm 30Am",
            (level, masked) ->
                new Stimulus.Tone(
                    Ear.LEFT, Transducer.BONE, 500, new DbHl(level), new DbHl(maskerDb)));
    Threshold threshold = Thresholds.of(session("{}", runs)).get(0);
    assertThat(threshold.masked()).isTrue();
    assertThat(threshold.crossHearing()).isEqualTo(crossHearing);
  }

  @ParameterizedTest
  @CsvSource({
    "65P, INCONCLUSIVE, true",
    "65P 65P, PRESENT, false",
    "65P 75P, PRESENT, false",
    "65P 75A, INCONCLUSIVE, true",
    "65P 65A, INCONCLUSIVE, true",
    "65P 65A 65A, ABSENT, false",
    "65P 55P, INCONCLUSIVE, true",
    "65I, INCONCLUSIVE, false"
  })
  void holdsTheAidedGridToTheSameRule(String runs, Decision outcome, boolean needsRepeat) {
    List<Run> all =
        new ArrayList<>(
            Examples.runs(
                runs,
                (level, masked) -> new Stimulus.Speech(Ear.BOTH, "/t/", new DbSpl(level), true)));
    all.addAll(
        Examples.runs(
            "75P 75P",
            (level, masked) -> new Stimulus.Speech(Ear.BOTH, "/m/", new DbSpl(level), true)));
    all.addAll(
        Examples.runs(
            "75P 75P",
            (level, masked) -> new Stimulus.Speech(Ear.BOTH, "/t/", new DbSpl(level), false)));
    AidedGrid grid = AidedGrid.of(all).get(0);

    assertThat(grid.sounds()).containsExactly("/m/", "/t/");
    assertThat(grid.cell("/m/", new DbSpl(65))).isEmpty();
    assertThat(grid.cell("/t/", new DbSpl(65)).orElseThrow())
        .extracting(AidedGrid.Cell::outcome, AidedGrid.Cell::needsRepeat)
        .containsExactly(outcome, needsRepeat);
  }
}
