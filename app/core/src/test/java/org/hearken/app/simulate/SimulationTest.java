package org.hearken.app.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hearken.acquisition.simulation.Audiogram;
import org.hearken.acquisition.simulation.PatientBuilder;
import org.hearken.acquisition.simulation.SimulatedPatient;
import org.hearken.analysis.Decision;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.app.programme.ThresholdOrder;
import org.hearken.app.protocol.Assets;
import org.hearken.patients.AidedGrid;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.Threshold;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.Test;

class SimulationTest {
  private static final Simulation SIMULATION = new Simulation(Assets.protocols().get(0));
  private static final List<Integer> OCTAVES = List.of(500, 1000, 2000, 4000);

  private static ThresholdOrder order(SearchKind search, List<Integer> hz, boolean masking) {
    return new ThresholdOrder(
        Ear.SIDES, hz, Transducer.INSERT, search, new DbHl(100), true, masking);
  }

  private static Scorecard cohort(SearchKind search, int patients) {
    Scorecard scorecard = new Scorecard();
    for (int seed = 101; seed < 101 + patients; seed++) {
      TrueThresholds truth = Cohort.MIXED.draw(seed);
      SimulatedPatient patient =
          SimulatedPatient.builder(truth.audiogram(), seed)
              .responseSigma(0.4)
              .habituation(PatientBuilder.USUAL_HABITUATION)
              .build();
      Simulation.Estimated estimated =
          SIMULATION.audiogram(patient, order(search, OCTAVES, true), seed);
      estimated.thresholds().forEach(threshold -> assertBacked(threshold, estimated.sitting()));
      scorecard.add(truth, estimated);
    }
    return scorecard;
  }

  /** A threshold has a present run at its measured level, and no response an absent one. */
  private static void assertBacked(Threshold threshold, Sitting sitting) {
    if (threshold.estimate() instanceof Estimate.Found found) {
      assertThat(decisions(sitting, threshold.point(), found.measured()))
          .contains(Decision.PRESENT);
      assertThat(found.measured().value() - found.correctedDbEhl()).isBetween(0.0, 15.0);
    } else if (threshold.estimate() instanceof Estimate.NoResponse) {
      assertThat(decisions(sitting, threshold.point(), new DbHl(100))).contains(Decision.ABSENT);
    }
  }

  private static Stream<Decision> decisions(Sitting sitting, AudiogramPoint point, DbHl level) {
    return sitting.runs().stream()
        .filter(
            run ->
                run.trial().stimulus() instanceof Stimulus.Tone tone
                    && tone.ear() == point.ear()
                    && tone.hz() == point.hz()
                    && tone.level().equals(level))
        .map(run -> run.result().decision());
  }

  private static List<Threshold> adaptive(
      SimulatedPatient patient, List<Integer> hz, boolean masking) {
    return SIMULATION.audiogram(patient, order(SearchKind.ADAPTIVE, hz, masking), 1).thresholds();
  }

  @Test
  void adaptiveIsAccurateInHalfOfBracketingsTime() {
    Scorecard adaptive = cohort(SearchKind.ADAPTIVE, 8);
    // 94 %, less two standard errors of 64 points.
    assertThat(adaptive.shareWithin15Db()).isGreaterThanOrEqualTo(0.88);
    assertThat(adaptive.meanMinutes()).isLessThan(cohort(SearchKind.BRACKET, 4).meanMinutes() / 2);
  }

  /** A response that is at full size 5 dB above threshold looks like one far above it. */
  @Test
  void recruitingLossesAreNotCalledNormal() {
    Map<Integer, Double> ear = Map.of(500, 10.0, 1000, 36.0, 2000, 38.0, 4000, 48.0);
    TrueThresholds truth = new TrueThresholds(ear, ear);
    Scorecard scorecard = new Scorecard();
    for (int seed = 1; seed <= 6; seed++) {
      PatientBuilder patient = SimulatedPatient.builder(truth.audiogram(), seed).responseSigma(0.4);
      GrowthKind.RECRUITING.applyTo(patient, truth, seed);
      Simulation.Estimated estimated =
          SIMULATION.audiogram(patient.build(), order(SearchKind.ADAPTIVE, OCTAVES, true), seed);
      estimated.thresholds().forEach(threshold -> assertBacked(threshold, estimated.sitting()));
      scorecard.add(truth, estimated);
    }
    assertThat(scorecard.lossesCalledNormal()).isZero();
    assertThat(scorecard.tooGood()).isZero();
    assertThat(scorecard.shareWithin15Db()).isGreaterThanOrEqualTo(0.94);
  }

  @Test
  void theScorecardCountsWhatIsTooGood() {
    Map<Integer, Double> ear = Map.of(500, 35.0, 1000, 34.0, 2000, 60.0, 4000, 60.0);
    Map<Integer, Double> called = Map.of(500, 20.0, 1000, 15.0, 2000, 40.0, 4000, 80.0);
    List<Threshold> thresholds =
        OCTAVES.stream()
            .map(
                hz ->
                    new Threshold(
                        new AudiogramPoint(Ear.RIGHT, Transducer.INSERT, hz),
                        SearchKind.BRACKET,
                        new Estimate.Found(new DbHl(called.get(hz) + 10), called.get(hz), null),
                        false,
                        false,
                        null))
            .toList();
    Scorecard scorecard = new Scorecard();
    scorecard.add(
        new TrueThresholds(ear, ear),
        new Simulation.Estimated(thresholds, new Sitting(1, List.of())));
    assertThat(scorecard.lines())
        .contains(
            "2 points (50.0 %) over 15 dB too good; 1 of 3 losses of 35 dB or more called 20 or better");
  }

  @Test
  void neighboursDoNotHideANotch() {
    Map<Integer, Double> ear = Map.of(500, 10.0, 1000, 10.0, 2000, 60.0, 4000, 10.0);
    List<Threshold> thresholds =
        adaptive(new SimulatedPatient(Audiogram.of(ear, ear), 1), OCTAVES, true);
    assertThat(thresholds)
        .filteredOn(threshold -> threshold.point().hz() == 2000)
        .extracting(threshold -> ((Estimate.Found) threshold.estimate()).correctedDbEhl())
        .hasSize(2)
        .allSatisfy(db -> assertThat(db).isBetween(45.0, 75.0));
  }

  @Test
  void maskingShowsADeadEarWhoseShadowIsFlaggedWithoutIt() {
    Audiogram oneSided = Audiogram.flat(5, 130);
    Threshold masked = adaptive(new SimulatedPatient(oneSided, 1), List.of(1000), true).get(1);
    assertThat(masked.estimate()).isEqualTo(new Estimate.NoResponse(new DbHl(100)));
    assertThat(masked.masked()).isTrue();

    List<Threshold> unmasked = adaptive(new SimulatedPatient(oneSided, 1), List.of(1000), false);
    assertThat(unmasked.get(1).estimate()).isInstanceOf(Estimate.Found.class);
    assertThat(unmasked).extracting(Threshold::crossHearing).containsExactly(false, true);
  }

  @Test
  void deafPatientsGetNoThresholdAndNoDetectedSound() {
    for (int seed = 1; seed <= 3; seed++) {
      assertThat(adaptive(new SimulatedPatient(Audiogram.flat(200, 200), seed), OCTAVES, true))
          .noneMatch(threshold -> threshold.estimate() instanceof Estimate.Found);
      AidedGrid grid =
          SIMULATION.aidedGrid(new SimulatedPatient(Audiogram.flat(200, 200), seed), seed).grid();
      assertThat(grid.sounds())
          .hasSize(4)
          .allSatisfy(
              sound ->
                  assertThat(grid.cell(sound, new DbSpl(75)).orElseThrow().outcome())
                      .isNotEqualTo(Decision.PRESENT));
    }
  }

  @Test
  void aNoisyPatientIsInconclusiveRatherThanDeaf() {
    assertThat(
            adaptive(
                new SimulatedPatient(Audiogram.flat(200, 200), 12, 22, 1), List.of(1000), true))
        .extracting(Threshold::estimate)
        .containsOnly(new Estimate.Inconclusive());
  }
}
