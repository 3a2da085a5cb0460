package org.hearken.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hearken.analysis.paradigm.Paradigm;
import org.hearken.analysis.paradigm.Paradigm.Band;
import org.hearken.analysis.paradigm.PeakWindows;
import org.hearken.analysis.paradigm.Templates;
import org.hearken.analysis.paradigm.Templates.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The analysis under a paradigm that is not cortical: 25 bins, and sweeps that overlap. */
class ParadigmTest {
  private static final Shape CREST = new Shape(List.of(new Templates.Wave(0, 0.5, 1)));
  private static final double INTERVAL_MS = 1000 / 89.1;

  private static Paradigm fast(int rateHz, int bins) {
    return new Paradigm(
        "Fast",
        rateHz,
        new Band(30, 1500),
        2,
        20,
        new Paradigm.Bins(1, 0.375, bins),
        new Templates(
            0.5,
            List.of(CREST),
            new Templates.Latencies(5, 8, 0.5, 6, 1, 0.4),
            new Templates.Usual(CREST, 6, 4, 12)),
        new PeakWindows(List.of(new PeakWindows.Window("V", true, 5, 9, 6)), 6),
        0,
        new Paradigm.Spacing(50, INTERVAL_MS),
        new Paradigm.Needs(new Band(100, 1500), 0.1));
  }

  private static AnalysisSettings settings(DetectorKind detector) {
    return new AnalysisSettings(AgeGroup.ADULT, detector, 100, 1, 20, 120)
        .withParadigm(fast(8000, 25));
  }

  /** At a true rate of 5 %, more than 30 of 400 would come less than one time in a hundred. */
  @ParameterizedTest
  @EnumSource
  void noiseIsSeldomCalledPresent(DetectorKind detector) {
    SplittableRandom random = new SplittableRandom(3);
    long present =
        IntStream.range(0, 400)
            .mapToObj(run -> analysed(settings(detector), 8000, ms -> random.nextGaussian()))
            .filter(result -> result.decision() == Decision.PRESENT)
            .count();
    System.out.println(detector + ": " + present + " of 400 present");
    assertThat(present).isBetween(5L, 30L);
  }

  @ParameterizedTest
  @ValueSource(doubles = {5000, 8000, 44_100})
  void aWaveKeepsItsLatencyAndSizeAtAnyRateOfRecording(double rateHz) {
    SplittableRandom random = new SplittableRandom(4);
    RunResult result =
        analysed(
            settings(DetectorKind.HOTELLING),
            rateHz,
            ms -> {
              double x = (ms % INTERVAL_MS - 6.25) / 0.6;
              return (1 - x * x) * Math.exp(-x * x / 2) + 0.02 * random.nextGaussian();
            });

    assertThat(result.peaks()).hasSize(1);
    assertThat(result.peaks().get(0).latencyMs()).isEqualTo(6.25);
    assertThat(result.peaks().get(0).amplitudeUv()).isCloseTo(1, within(0.05));
  }

  @Test
  void nothingIsAbsentBeforeItsBinsCanBeTested() {
    SplittableRandom random = new SplittableRandom(5);
    assertThat(
            analysed(
                    settings(DetectorKind.HOTELLING).withLooks(24, 24),
                    8000,
                    ms -> random.nextGaussian())
                .grounds())
        .isEqualTo(Grounds.TOO_FEW_SWEEPS);
  }

  @Test
  void whatCannotWorkIsRefusedWithItsCause() {
    assertThatThrownBy(() -> fast(2500, 25)).hasMessageContaining("whole kHz");
    assertThatThrownBy(() -> fast(8000, 40)).hasMessageContaining("bins do not overlap");
    assertThatThrownBy(() -> analysed(settings(DetectorKind.HOTELLING), 250, ms -> 0))
        .hasMessageContaining("must be 3000 Hz");
  }

  private static RunResult analysed(
      AnalysisSettings settings, double rateHz, DoubleUnaryOperator uvAtMs) {
    RunAnalysis run = new RunAnalysis(settings);
    SweepStream stream = new SweepStream(rateHz, settings, -1000, 1000, run::add);
    IntStream.range(10, 130).forEach(i -> stream.onset(i * INTERVAL_MS / 1000, 0));
    double[] uv = new double[(int) (1.5 * rateHz)];
    Arrays.setAll(uv, i -> uvAtMs.applyAsDouble(1000 * i / rateHz));
    stream.accept(uv, uv.length);
    stream.finish();
    return run.result();
  }
}
