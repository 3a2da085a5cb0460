package org.hearken.analysis.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hearken.analysis.spectrum.Welch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MonitorMathsTest {
  @ParameterizedTest
  @ValueSource(doubles = {5, 10, 40, 100, 200})
  void theFiltersHaveButterworthsGain(double hz) {
    BandFilter filter = new BandFilter(1000, 4, 10, 100);
    double[] out =
        IntStream.range(0, 4000)
            .mapToDouble(i -> filter.next(5000 + Math.sin(2 * Math.PI * hz * i / 1000)))
            .toArray();
    double warped = Math.tan(Math.PI * hz / 1000);
    double power =
        1
            / (1 + Math.pow(Math.tan(Math.PI * 0.01) / warped, 8))
            / (1 + Math.pow(warped / Math.tan(Math.PI * 0.1), 8));
    assertThat(2 * Arrays.stream(out, 3000, 4000).map(x -> x * x).sum() / 1000 / power)
        .isCloseTo(1, within(1e-4));
    assertThat(Arrays.stream(out).map(Math::abs).max().orElseThrow())
        .as("the offset rings nothing")
        .isLessThan(2);
  }

  @Test
  void oneSampleInThousandsStillShowsAndALostColumnIsToldApart() {
    MinMax trace = new MinMax(10_000, 4);
    for (int i = 0; i < 7500; i++) {
      trace.add(i == 1234 ? -90 : i > 2400 && i < 5000 ? Double.NaN : i == 7499 ? 7 : 1);
    }
    assertThat(trace.columns().low()).containsExactly(Double.NaN, -90, Double.POSITIVE_INFINITY, 1);
    assertThat(trace.columns().high()).containsExactly(Double.NaN, 1, Double.NEGATIVE_INFINITY, 7);
  }

  @Test
  void aBurstTriggersOnceAndASweepWithALostSampleIsLeftOut() {
    TriggeredAverage average = new TriggeredAverage(1000, 20, 150, 0.5);
    for (int i = 0; i < 1000; i++) {
      int ms = i % 100;
      average.add(i == 505 ? Double.NaN : ms == 30 ? 48 : 40, ms < 20 && ms % 4 == 0 ? 1 : 0);
    }
    // Those at 100 to 800 ms are whole, and those at 400 and 500 hold the lost sample.
    assertThat(average.sweeps()).isEqualTo(6);
    double[] expected = new double[170];
    expected[50] = 8;
    expected[150] = 8;
    assertThat(average.mean()).containsExactly(expected, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"1, 18", "-1, 0"})
  void onlyATroughBeforeAPeakIsASpike(int sign, int expected) {
    Spikes spikes = new Spikes(30_000);
    for (int i = 0; i < 60_000; i++) {
      double ms = (i + 1500) % 3000 / 30.0 - 50;
      double spike =
          i < 3100 || i > 59_000
              ? 0
              : -100 * Math.exp(-ms * ms / 0.02) + 90 * Math.exp(-Math.pow(ms - 0.3, 2) / 0.02);
      spikes.add(
          sign * spike + 8 * Math.sin(i * 0.7) + 200 * Math.sin(2 * Math.PI * 8 * i / 30_000));
    }
    assertThat(spikes.count()).isEqualTo(expected);
    assertThat(spikes.snippets())
        .allSatisfy(
            snippet ->
                assertThat(snippet[18]).isEqualTo(Arrays.stream(snippet).min().orElseThrow()));
  }

  @Test
  void theFieldPotentialKeepsARhythmAndLetsNoSpikeBandFoldOntoIt() {
    Welch welch = new Welch(400, 400);
    FieldPotential field = new FieldPotential(25_000, welch::add);
    for (int i = 0; i < 125_000; i++) {
      field.add(
          10 * Math.sin(2 * Math.PI * 20 * i / 25_000)
              + 100 * Math.sin(2 * Math.PI * 1250 * i / 25_000));
    }
    assertThat(welch.spectrum().segments()).isEqualTo(9);
    assertThat(welch.spectrum().rms(17, 23)).isCloseTo(10 / Math.sqrt(2), within(0.02));
    assertThat(welch.spectrum().rms(47, 53)).isLessThan(0.01);
  }
}
