package org.hearken.analysis.threshold;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StakesTest {
  private static final double NONE = Double.NEGATIVE_INFINITY;

  @ParameterizedTest
  @CsvSource({
    // believed, detected, absent, estimate
    "51, 60, -Infinity, 50",
    "36, 60, -Infinity, 45",
    "41, 60, 55, 50",
    "71, 60, -Infinity, 60"
  })
  void theRunsBoundTheEstimateWhateverTheModelBelieves(
      double believedDb, double detectedDb, double absentDb, double estimateDb) {
    double[] chances = new double[Grid.CELLS];
    chances[Grid.below(believedDb)] = 0.4;
    chances[Grid.below(believedDb) - 1] = 0.6;
    assertThat(new Stakes(detectedDb, absentDb, 100, 2).estimateDb(chances, detectedDb))
        .isEqualTo(estimateDb);
  }

  @Test
  void aSmallChanceOfALossKeepsAnEstimateFromReadingNormal() {
    double[] chances = new double[Grid.CELLS];
    chances[Grid.below(5)] = 0.1;
    chances[Grid.below(15)] = 0.87;
    chances[Grid.below(35)] = 0.03;
    assertThat(new Stakes(30.0, NONE, 100, 2).estimateDb(chances, 30)).isEqualTo(25);
  }
}
