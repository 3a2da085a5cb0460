package org.hearken.app.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hearken.analysis.Peak;
import org.hearken.analysis.Waveform;
import org.hearken.analysis.paradigm.Paradigm;
import org.hearken.app.MadeUp;
import org.hearken.app.selftest.Graph;
import org.hearken.stimulus.Ear;
import org.junit.jupiter.api.Test;

class LargeViewRulesTest {
  @Test
  void lowPassTakesOutAFastWaveAndLeavesASlowOneWhereItWas() {
    Waveform filtered = new DisplayFilter(0, 15).apply(wave(ms -> cosine(4, ms) + cosine(30, ms)));
    for (int ms = 0; ms < 500; ms++) {
      assertThat(filtered.uvAt(ms)).isCloseTo(cosine(4, ms), within(0.02));
    }
  }

  @Test
  void highPassTakesOutAnOffsetAndLosesThreeDecibelsAtItsCornerWithoutDelay() {
    Waveform filtered = new DisplayFilter(5, 0).apply(wave(ms -> 7 + cosine(5, ms)));
    for (int ms = 0; ms < 500; ms++) {
      assertThat(filtered.uvAt(ms)).isCloseTo(0.707 * cosine(5, ms), within(0.02));
    }
  }

  @Test
  void cornersFollowTheParadigmsBand() {
    assertThat(DisplayFilter.lowPassesHz(new Paradigm.Band(100, 3000)))
        .containsExactly(0.0, 2000.0, 1500.0, 1000.0);
    assertThat(DisplayFilter.highPassesHz(new Paradigm.Band(100, 3000)))
        .containsExactly(0.0, 200.0, 300.0, 500.0);
  }

  @Test
  void sizeIsN1ToP2OrElseTheLargestMark() {
    Peak p1 = new Peak("P1", 50, 2);
    assertThat(ResponseSize.of(List.of(p1, new Peak("N1", 100, -4), new Peak("P2", 180, 3))))
        .contains(new ResponseSize("N1–P2", 7));
    assertThat(ResponseSize.of(List.of(p1))).contains(new ResponseSize("P1", 2));
    assertThat(ResponseSize.of(List.of())).isEmpty();
  }

  @Test
  void seriesTakesTheFullestResponseOfEachLevelAndNoAbsentRun() {
    LevelGraphs series =
        new LevelGraphs(
            List.of(
                MadeUp.run(Ear.RIGHT, 1000, 60, 9, 20), MadeUp.run(Ear.RIGHT, 1000, 60, 4, 50),
                MadeUp.run(Ear.RIGHT, 1000, 40, 2, 50), MadeUp.run(Ear.RIGHT, 1000, 20, 0, 90)));
    assertThat(series.latencies()).extracting(Graph.Curve::name).containsExactly("P1", "N1", "P2");
    assertThat(series.latencies().get(1).points())
        .containsExactly(new Graph.Point(40, 100), new Graph.Point(60, 100));
    List<Graph.Point> sizes = series.sizes().get(0).points();
    assertThat(sizes).extracting(Graph.Point::x).containsExactly(40.0, 60.0);
    // A made-up N1 is 1.1 times its P2.
    assertThat(sizes.get(1).y()).isCloseTo(8.4, within(0.5));
  }

  private static double cosine(double hz, double ms) {
    return Math.cos(2 * Math.PI * hz * ms / 1000);
  }

  /** At 2 kHz, and long enough that its ends do not reach the middle. */
  private static Waveform wave(DoubleUnaryOperator uvAtMs) {
    return new Waveform(
        -500,
        IntStream.range(-1000, 2000).mapToObj(i -> uvAtMs.applyAsDouble(i / 2.0)).toList(),
        2000);
  }
}
