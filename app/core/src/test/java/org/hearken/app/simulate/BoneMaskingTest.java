package org.hearken.app.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hearken.acquisition.simulation.Audiogram;
import org.hearken.acquisition.simulation.SimulatedPatient;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.app.programme.ThresholdOrder;
import org.hearken.app.protocol.Assets;
import org.hearken.patients.Estimate;
import org.hearken.patients.Threshold;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The right ear hears well, and its large response shows the least tone that gets past a masker.
 */
class BoneMaskingTest {
  private static final Simulation SIMULATION = new Simulation(Assets.protocols().get(0));

  @ParameterizedTest
  @EnumSource(SearchKind.class)
  void aDeadEarIsNotGivenTheOtherEarsThreshold(SearchKind search) {
    assertThat(leftByBone(150, search, 80))
        .extracting(Threshold::estimate)
        .containsExactly(
            new Estimate.NoResponse(new DbHl(45)), new Estimate.NoResponse(new DbHl(60)));
  }

  @Test
  void theExtraNoiseDoesNotHideAnEarThatHears() {
    assertThat(leftByBone(25, SearchKind.BRACKET, 80))
        .allSatisfy(
            threshold -> {
              assertThat(((Estimate.Found) threshold.estimate()).correctedDbEhl())
                  .isCloseTo(25, within(10.0));
              assertThat(threshold.crossHearing()).isFalse();
            });
  }

  @Test
  void aShadowThatTheCeilingLetsThroughIsFlagged() {
    assertThat(leftByBone(150, SearchKind.BRACKET, 60).get(1))
        .matches(shadow -> shadow.estimate() instanceof Estimate.Found)
        .matches(shadow -> shadow.masked() && shadow.crossHearing());
  }

  private static List<Threshold> leftByBone(double leftDb, SearchKind search, double ceilingDb) {
    SimulatedPatient patient =
        SimulatedPatient.builder(Audiogram.flat(0, leftDb), 1).responseUv(20).growthDb(4).build();
    ThresholdOrder order =
        new ThresholdOrder(
            List.of(Ear.LEFT),
            List.of(250, 500),
            Transducer.BONE,
            search,
            new DbHl(ceilingDb),
            false,
            true);
    return SIMULATION.audiogram(patient, order, 1).thresholds();
  }
}
