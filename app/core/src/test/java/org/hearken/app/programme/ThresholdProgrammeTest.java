package org.hearken.app.programme;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.app.protocol.Assets;
import org.hearken.app.protocol.Protocol;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ThresholdProgrammeTest {
  private static final Protocol ADULT = Assets.protocols().get(0);
  private static final AudiogramPoint RIGHT =
      new AudiogramPoint(Ear.RIGHT, Transducer.INSERT, 1000);
  private static final AudiogramPoint LEFT = new AudiogramPoint(Ear.LEFT, Transducer.INSERT, 1000);

  private static ThresholdProgramme programme(
      SearchKind search, List<Ear> ears, double loudest, Predicate<Stimulus> playable) {
    ThresholdOrder order =
        new ThresholdOrder(
            ears, List.of(1000), Transducer.INSERT, search, new DbHl(loudest), true, true);
    return new ThresholdProgramme(order, ADULT, playable, List.of(), 1);
  }

  private static ThresholdProgramme rightEar(SearchKind search) {
    return programme(search, List.of(Ear.RIGHT), 100, stimulus -> true);
  }

  private static Function<Trial, Double> from(double levelDb, double uv) {
    return trial -> trial.stimulus().level().value() >= levelDb ? uv : 0;
  }

  private static Estimate first(ThresholdProgramme programme) {
    return programme.points().get(0).threshold().estimate();
  }

  @Test
  void bracketsInTwentiesThenTensAndCorrectsByTen() {
    ThresholdProgramme programme = rightEar(SearchKind.BRACKET);
    ScriptedPatient patient = new ScriptedPatient(programme, from(30, 10)).toTheEnd();
    assertThat(patient.levels()).containsExactly(60.0, 40.0, 20.0, 30.0);
    assertThat(first(programme)).isEqualTo(new Estimate.Found(new DbHl(30), 20, null));
  }

  @Test
  void twoPresentsInAnEarWithNoThresholdNeedAThirdAndALoneOneAStricterRun() {
    for (double heardFrom : List.of(50.0, 60.0)) {
      List<Trial> trials = new ArrayList<>();
      new ScriptedPatient(
              rightEar(SearchKind.BRACKET),
              trial -> {
                trials.add(trial);
                return from(heardFrom, 10).apply(trial);
              })
          .toTheEnd();

      Trial support = trials.get(trials.size() - 1);
      assertThat(support.stimulus().level()).isEqualTo(new DbHl(70));
      assertThat(support.settings().falseRate() < 0.05).isEqualTo(heardFrom == 60);
    }
  }

  @Test
  void aPresentThatALouderRunDoesNotSupportGivesNoThreshold() {
    ThresholdProgramme programme = rightEar(SearchKind.BRACKET);
    new ScriptedPatient(programme, trial -> trial.number() == 0 ? 10.0 : 0).toTheEnd();
    assertThat(first(programme)).isEqualTo(new Estimate.NoResponse(new DbHl(100)));
  }

  @Test
  void anUpsideDownResponseIsBracketedRatherThanMissed() {
    ThresholdProgramme programme = rightEar(SearchKind.ADAPTIVE);
    new ScriptedPatient(programme, from(30, -10)).toTheEnd();
    assertThat(first(programme)).isEqualTo(new Estimate.Found(new DbHl(30), 20, null));
    assertThat(programme.points().get(0).threshold().search()).isEqualTo(SearchKind.BRACKET);
  }

  @ParameterizedTest
  @EnumSource(SearchKind.class)
  void staysUnderTheCeilingAndWhatCanBePlayed(SearchKind search) {
    Predicate<Stimulus> playable = sound -> sound.ear() == Ear.RIGHT || sound.level().value() <= 55;
    ThresholdProgramme programme = programme(search, Ear.SIDES, 77, playable);
    ScriptedPatient patient = new ScriptedPatient(programme, trial -> 0.0).toTheEnd();
    assertThat(patient.played()).allMatch(playable.and(sound -> sound.level().value() <= 77));
    assertThat(programme.points())
        .extracting(point -> point.threshold().estimate())
        .containsExactly(
            new Estimate.NoResponse(new DbHl(75)), new Estimate.NoResponse(new DbHl(55)));
  }

  @ParameterizedTest
  @EnumSource(SearchKind.class)
  void aPatientWhoNeverKeepsStillEndsInconclusive(SearchKind search) {
    ThresholdProgramme programme = rightEar(search);
    ScriptedPatient patient = new ScriptedPatient(programme, trial -> Double.NaN).toTheEnd();
    assertThat(first(programme)).isEqualTo(new Estimate.Inconclusive());
    assertThat(patient.played()).hasSizeLessThanOrEqualTo(2 * ADULT.maxPresentations());
  }

  @Test
  void aSkippedPointIsInconclusiveUntilItIsRepeated() {
    ThresholdProgramme programme = programme(SearchKind.ADAPTIVE, Ear.SIDES, 100, sound -> true);
    ScriptedPatient patient = new ScriptedPatient(programme, from(30, 10));
    patient.play(10);
    programme.skip(RIGHT);
    patient.toTheEnd();
    assertThat(first(programme)).isEqualTo(new Estimate.Inconclusive());
    assertThat(patient.played().stream().skip(10)).allMatch(sound -> sound.ear() == LEFT.ear());

    programme.repeat(RIGHT);
    assertThat(programme.points().get(0).sweeps()).isZero();
    patient.toTheEnd();
    assertThat(first(programme)).isInstanceOf(Estimate.Found.class);
  }

  @Test
  void stoppingLeavesWhatIsUnfinishedInconclusive() {
    ThresholdProgramme programme = rightEar(SearchKind.ADAPTIVE);
    new ScriptedPatient(programme, from(30, 10)).play(10);
    programme.stop();
    assertThat(programme.next()).isEmpty();
    assertThat(first(programme)).isEqualTo(new Estimate.Inconclusive());
  }

  @Test
  void aBracketThatIsStoppedKeepsOnlyAResponseThatItWasSureOf() {
    for (int stimuli : List.of(50, 75)) {
      ThresholdProgramme programme = rightEar(SearchKind.BRACKET);
      new ScriptedPatient(programme, from(10, 10)).play(stimuli);
      programme.stop();

      // Each loud level takes 20 sweeps, so these are two present runs and three.
      assertThat(first(programme))
          .isEqualTo(
              stimuli == 50
                  ? new Estimate.Inconclusive()
                  : Estimate.Found.noWorseThan(new DbHl(20)));
    }
  }

  @Test
  void withdrawnStimuliDoNotUseUpARun() {
    ThresholdProgramme programme = rightEar(SearchKind.BRACKET);
    for (int i = 0; i < 2 * ADULT.maxPresentations(); i++) {
      programme.withdrawn(programme.next().orElseThrow());
    }
    assertThat(programme.next().orElseThrow().number()).isZero();
  }
}
