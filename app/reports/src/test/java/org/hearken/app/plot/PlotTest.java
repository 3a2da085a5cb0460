package org.hearken.app.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.hearken.analysis.Grounds;
import org.hearken.analysis.RunResult;
import org.hearken.analysis.Waveform;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.Threshold;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlotTest {
  private final NotingPen pen = new NotingPen();

  @Test
  void anOctaveIsAsLongAs20DbAndNoLinePassesAMissingThreshold() {
    new AudiogramPlot(48)
        .drawThresholds(
            pen,
            List.of(
                at(4000, new Estimate.Found(new DbHl(50), 40, null)),
                at(500, new Estimate.Found(new DbHl(30), 20, null)),
                at(1000, new Estimate.Found(new DbHl(50), 40, null)),
                at(2000, new Estimate.NoResponse(new DbHl(80)))),
            one -> "");

    assertThat(pen.in(Ink.JOIN)).hasSize(1);
    List<Double> xy = pen.in(Ink.JOIN).get(0).xy();
    assertThat(xy.get(3) - xy.get(1)).isPositive().isCloseTo(xy.get(2) - xy.get(0), within(1e-9));
    // Halfway between 500 Hz and 1 kHz is two octaves from the edge, and 30 dB is 40 below the top.
    assertThat(xy.get(0) + xy.get(2)).isCloseTo(2 * 96, within(1e-9));
    assertThat(xy.get(1) + xy.get(3)).isCloseTo(2 * 96, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      -200 | 700  | 1000  | −100 0 100 200 300 400 500 | 5
      -200 | 900  | 1000  | −100 0 100 200 300 400 500 600 700 | 5
      -2   | 352  | 16000 | 0 5 10 15 20 | 0.5
      -1   | 260  | 20000 | 0 2 4 6 8 10 12 | 0.5
      """)
  void theTimeAxisIsTheWaveformsOwn(
      int startMs, int values, int rateHz, String ticks, double leastUv) {
    List<Double> uv = new ArrayList<>(Collections.nCopies(values, 0.0));
    uv.set(values / 2, 0.3);
    RunResult result = result(new Waveform(startMs, uv, rateHz));
    WaveformPlot plot = new WaveformPlot(WaveformRange.ofFinished(List.of(result)), 400, 100);
    plot.drawAxis(pen);
    plot.drawCurves(pen, result, null);

    assertThat(pen.in(Ink.TICK)).extracting(NotingPen.Mark::text).containsExactly(ticks.split(" "));
    assertThat(plot.range().uv()).isEqualTo(leastUv);
    List<Double> xy = pen.in(Ink.AVERAGE).get(0).xy();
    assertThat(xy.get(values)).as("the middle value is in the middle").isCloseTo(200, within(1e-9));
    assertThat(xy.get(values + 1)).as("positive is up").isLessThan(50);
  }

  @Test
  void aCurveIsBrokenWhereItLeavesItsRow() {
    RunResult result = result(new Waveform(0, List.of(0.0, 1.0, 90.0, 1.0, 0.0)));
    new WaveformPlot(new WaveformRange(0, 5, 5), 400, 100).drawCurves(pen, result, null);

    assertThat(pen.in(Ink.AVERAGE)).extracting(mark -> mark.xy().size()).containsExactly(4, 4);
  }

  private static RunResult result(Waveform wave) {
    return new RunResult(
        Grounds.DETECTED,
        40,
        40,
        Map.of(),
        null,
        null,
        null,
        List.of(),
        wave,
        wave,
        wave,
        List.of());
  }

  private static Threshold at(int hz, Estimate estimate) {
    return new Threshold(
        new AudiogramPoint(Ear.LEFT, Transducer.INSERT, hz), null, estimate, false, false, null);
  }
}
