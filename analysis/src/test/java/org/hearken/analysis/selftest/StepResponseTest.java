package org.hearken.analysis.selftest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepResponseTest {
  private static final int RATE = 16_000;
  private static final int EDGE = 8000;

  private final double[] reference =
      IntStream.range(0, 3 * RATE).mapToDouble(i -> i < EDGE ? 0 : -1).toArray();

  /**
   * The published formula, 0.4 ms late, on a baseline that is still settling, with a packet lost.
   */
  @ParameterizedTest
  @CsvSource({"0.16,100", "3,40", "20,25"})
  void findsBothCornersOfThePublishedCurve(double lowHz, double highHz) {
    double tl = 1 / (2 * Math.PI * lowHz);
    double th = 1 / (2 * Math.PI * highHz);
    double[] uv = new double[reference.length];
    for (int i = 0; i < uv.length; i++) {
      double t = Math.max(0, (double) (i - EDGE) / RATE - 0.0004);
      uv[i] =
          15
              + 30 * Math.exp(-i / (RATE * tl))
              + 500 * th / (tl - th) * (Math.exp(-t / tl) - Math.exp(-t / th));
    }
    Arrays.fill(uv, EDGE + 4000, EDGE + 4256, Double.NaN);
    StepResponse fit = StepResponse.of(uv, reference, RATE).orElseThrow();
    assertThat(fit.lowCutHz()).isCloseTo(lowHz, withinPercentage(1));
    assertThat(fit.highCutHz()).isCloseTo(highHz, withinPercentage(1));
    assertThat(fit.misfit()).isLessThan(0.001);
  }

  @Test
  void ringingIsNotExplained() {
    double[] uv = new double[reference.length];
    Arrays.setAll(
        uv,
        i ->
            i < EDGE ? 0 : 100 - 100 * Math.exp(-(i - EDGE) / 800.0) * Math.cos((i - EDGE) / 50.0));
    assertThat(StepResponse.of(uv, reference, RATE).orElseThrow().misfit()).isGreaterThan(0.1);
  }

  @Test
  void aLostEdgeGivesNoFit() {
    double[] uv = reference.clone();
    Arrays.fill(uv, EDGE + 10, EDGE + 266, Double.NaN);
    assertThat(StepResponse.of(uv, reference, RATE)).isEmpty();
  }
}
