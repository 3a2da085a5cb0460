package org.hearken.app.programme;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.Decision;
import org.hearken.analysis.threshold.LevelTally;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.app.protocol.Assets;
import org.hearken.app.protocol.Protocol;
import org.hearken.patients.AudiogramPoint;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which levels Confirm plays, to a patient who answers from a given level. */
class ConfirmingSearchTest {
  private static final AudiogramPoint POINT =
      new AudiogramPoint(Ear.RIGHT, Transducer.INSERT, 1000);
  private static final Protocol ADULT = Assets.protocols().get(0);
  private static final ThresholdOrder ORDER =
      new ThresholdOrder(
          List.of(Ear.RIGHT),
          List.of(1000),
          Transducer.INSERT,
          SearchKind.BRACKET,
          new DbHl(80),
          false,
          false);

  @ParameterizedTest
  @CsvSource({
    "10, 40P, 40, 30 40",
    "10, 40P 30A, 40, 40",
    "10, 40P 40P, 40, 30",
    "10, 40P 40P 30A, 40, ''",
    "10, 60P, 40, 50 40 30 40",
    "5, 40P, 35, 30 35 35",
    "5, 40P, 40, 30 35 40",
    "10, 10P, 0, 0 0",
    "10, 40P, 50, 30 40 40 50 50",
    "10, 40P 50A 60P, 60, 60 40",
    "10, 80P, 90, 70 80 80"
  })
  void playsOnlyWhatIsMissing(int stepDb, String earlier, double heardFromDb, String levels) {
    ThresholdProgramme programme = programme(stepDb, false, List.of());
    LevelTally tally = new LevelTally();
    for (String run : earlier.split(" ", -1)) {
      tally.add(
          Double.parseDouble(run.substring(0, 2)),
          run.endsWith("P") ? Decision.PRESENT : Decision.ABSENT);
    }

    programme.confirm(POINT, tally);

    assertThat(played(programme, heardFromDb)).isEqualTo(levels);
  }

  @Test
  void aProtocolThatDemandsItConfirmsEachThresholdInStepsOfFive() {
    assertThat(played(programme(5, true, List.of(POINT)), 35)).isEqualTo("60 40 20 30 35 35");
    assertThat(played(programme(5, false, List.of(POINT)), 35)).isEqualTo("60 40 20 30 35");
  }

  @Test
  void givesUpOnALevelThatCannotBeDecided() {
    ThresholdProgramme programme = programme(10, false, List.of());
    LevelTally tally = new LevelTally();
    tally.add(40, Decision.PRESENT);
    programme.confirm(POINT, tally);

    assertThat(new ScriptedPatient(programme, trial -> Double.NaN).toTheEnd().levels())
        .containsExactly(30.0, 30.0);
  }

  /** At the least false rate, so that the levels do not hang on the noise. */
  private static ThresholdProgramme programme(
      int stepDb, boolean confirmAll, List<AudiogramPoint> searched) {
    Protocol protocol =
        ADULT
            .withEvidence(stepDb, confirmAll)
            .withAnalysis(ADULT.analysis().withFalseRate(AnalysisSettings.LEAST_FALSE_RATE));
    return new ThresholdProgramme(
        ORDER, protocol, sound -> true, List.of(), List.of(), 1, searched);
  }

  private static String played(Programme programme, double heardFromDb) {
    return new ScriptedPatient(
            programme, trial -> trial.stimulus().level().value() >= heardFromDb ? 10.0 : 0)
        .toTheEnd().levels().stream()
            .map(level -> Long.toString(Math.round(level)))
            .collect(Collectors.joining(" "));
  }
}
