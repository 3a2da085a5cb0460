package org.hearken.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hearken.analysis.Signals.bump;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each response here is huge, so that only a floor can keep it from being present. */
class PresentFloorTest {
  private static final AnalysisSettings GUIDED = Signals.ADULT.withDetector(DetectorKind.GUIDED);

  @ParameterizedTest
  @EnumSource(DetectorKind.class)
  void fewerThanTwentySweepsAreNeverPresent(DetectorKind detector) {
    for (int lookEvery : new int[] {0, 1, 10}) {
      AnalysisSettings settings =
          Signals.ADULT.withDetector(detector).withLooks(lookEvery, lookEvery == 0 ? 0 : 30);
      for (int count : new int[] {10, 19}) {
        assertThat(Signals.result(settings, sweeps(AgeGroup.ADULT, count, 1)).grounds())
            .isEqualTo(Grounds.TOO_FEW_SWEEPS);
      }
      assertThat(Signals.result(settings, sweeps(AgeGroup.ADULT, 20, 1)).decision())
          .isEqualTo(Decision.PRESENT);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ADULT, 2.8, DETECTED",
    "ADULT, 3.2, TOO_NOISY",
    "ADULT, 6.1, TOO_NOISY",
    "INFANT, 6.1, DETECTED",
    "INFANT, 6.7, TOO_NOISY"
  })
  void presentAllowsTwiceTheNoiseThatAbsentDoes(AgeGroup age, double noiseUv, Grounds grounds) {
    AnalysisSettings once = AnalysisSettings.standard(age).withDetector(DetectorKind.GUIDED);
    for (AnalysisSettings settings : List.of(once, once.withLooks(10, 20))) {
      RunResult result = Signals.result(settings, sweeps(age, 20, noiseUv * Math.sqrt(20)));
      assertThat(result.residualNoiseUv()).isCloseTo(noiseUv, within(0.03 * noiseUv));
      assertThat(result.grounds()).isEqualTo(grounds);
    }
  }

  @Test
  void aNoisyRunGoesOnUntilItsAverageIsQuietEnough() {
    // 18 µV a sweep leaves 3.3 µV after 30 sweeps, and 2.8 after 40.
    RunResult result = Signals.result(GUIDED.withLooks(10, 120), sweeps(AgeGroup.ADULT, 120, 18));
    assertThat(result.decision()).isEqualTo(Decision.PRESENT);
    assertThat(result.accepted()).isEqualTo(40);
  }

  @Test
  void settingsStoredWithoutAFloorDecideAsTheyDid() {
    AnalysisSettings stored =
        new AnalysisSettings(AgeGroup.ADULT, DetectorKind.GUIDED, 70, 1.5, 0, 0);
    RunResult early = Signals.result(stored.withLooks(10, 20), sweeps(AgeGroup.ADULT, 20, 1));
    assertThat(early.decision()).isEqualTo(Decision.PRESENT);
    assertThat(early.accepted()).isEqualTo(10);
    assertThat(Signals.result(stored, sweeps(AgeGroup.ADULT, 20, 27)).decision())
        .isEqualTo(Decision.PRESENT);
  }

  private static List<SweepOutcome> sweeps(AgeGroup age, int count, double noiseUv) {
    Random random = new Random(5);
    List<SweepOutcome> sweeps = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] uv =
          IntStream.range(-AgeGroup.BASELINE_MS, age.sweepEndMs())
              .mapToDouble(ms -> response(age, ms) + noiseUv * random.nextGaussian())
              .toArray();
      sweeps.add(new Sweep(0, uv));
    }
    return sweeps;
  }

  private static double response(AgeGroup age, double ms) {
    return 30 * (age == AgeGroup.ADULT ? bump(ms, 200, 29) - bump(ms, 115, 21) : bump(ms, 200, 45));
  }
}
