package org.hearken.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.hearken.analysis.filters.HighPass;
import org.hearken.analysis.filters.LowPass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are SciPy 1.10's. */
class FilterTest {
  @Test
  void lowPassHasTheTapsOfFirwinCentredOnItsInput() {
    double[] impulse = new double[257];
    impulse[128] = 1;
    double[] taps = new LowPass(30, 1000).filter(impulse);
    assertThat(new double[] {taps[0], taps[20], taps[50], taps[64], taps[78]})
        .containsExactly(
            new double[] {
              -1.921515852971e-4,
              1.866418242923e-3,
              9.833602327444e-3,
              6.014645653463e-2,
              9.833602327444e-3
            },
            within(1e-13));
  }

  @Test
  void highPassHasTheStepResponseOfButter() {
    HighPass filter = new HighPass(0.16, 1000);
    double[] step = new double[3000];
    Arrays.setAll(step, i -> filter.next(1));
    assertThat(new double[] {step[0], step[1], step[1000], step[2999]})
        .containsExactly(
            new double[] {0.999497597668, 0.998493297820, 0.365747400265, 0.049024913358},
            within(1e-11));
  }

  @ParameterizedTest
  @CsvSource({
    "250, 16.0089, 31.4895, -15.0983, 11.0835",
    "256, 16.0078, 31.49, -15.0993, 11.0836",
    "499.7, 16.0165, 31.4847, -15.0848, 11.0832",
    "1000, 16.0144, 31.4771, -15.0861, 11.0807",
    "2048, 16.0169, 31.4822, -15.0826, 11.0829",
    "16000, 16.017, 31.4803, -15.0837, 11.0818",
    "44100, 16.017, 31.4803, -15.0837, 11.0818"
  })
  void sweepMatchesResamplePolyAndBothFilters(
      double rateHz, double a, double b, double c, double d) {
    double[] raw =
        Signals.sampled(
            rateHz,
            4,
            t ->
                5000
                    + 20 * Signals.sine(3, t)
                    + 10 * Signals.sine(11, t)
                    + 8 * Signals.sine(29, t)
                    + 30 * Signals.sine(50, t));
    double[] uv = ((Sweep) Signals.outcomes(rateHz, raw, 2).get(0)).uv();
    assertThat(uv).hasSize(700);
    assertThat(new double[] {uv[0], uv[237], uv[451], uv[699]})
        .containsExactly(new double[] {a, b, c, d}, within(0.03));
  }

  @ParameterizedTest
  @CsvSource({
    "16000, 1010",
    "16000, 2020",
    "16000, 3990",
    "44100, 990",
    "44100, 2024",
    "44100, 7990"
  })
  void stimulusCrosstalkDoesNotFoldOntoTheEeg(double rateHz, double toneHz) {
    double[] raw = Signals.sampled(rateHz, 4, t -> 1000 * Signals.sine(toneHz, t));
    for (double uv : ((Sweep) Signals.outcomes(rateHz, raw, 2).get(0)).uv()) {
      assertThat(uv).isCloseTo(0, within(1.0));
    }
  }

  @Test
  void timeDoesNotDriftAtAnOddRate() {
    double rateHz = 250.037;
    double[] raw =
        Signals.sampled(
            rateHz,
            3602,
            t -> Signals.sine(0.5, t) / 100 + 20 * Signals.bump(t * 1000, 3_600_150, 10));
    double[] uv = ((Sweep) Signals.outcomes(rateHz, raw, 3600).get(0)).uv();
    assertThat(uv[350]).isGreaterThan(uv[349]).isGreaterThan(uv[351]).isGreaterThan(15);
  }
}
