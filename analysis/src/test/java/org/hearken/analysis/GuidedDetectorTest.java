package org.hearken.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hearken.analysis.Signals.NO_RAIL;
import static org.hearken.analysis.Signals.bump;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearken.analysis.paradigm.Caep;
import org.hearken.analysis.templates.SignFlips;
import org.hearken.analysis.templates.Whitener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GuidedDetectorTest {
  private static final AnalysisSettings GUIDED = Signals.ADULT.withDetector(DetectorKind.GUIDED);
  private final Random random = new Random(3);

  /** Equal scores for one template make this the sign test, whose p is a binomial tail. */
  @ParameterizedTest
  @CsvSource({"10, 10, 0.000977", "20, 15, 0.020695", "20, 18, 0.000201", "100, 65, 0.001759"})
  void signFlipsGiveTheBinomialTail(int sweeps, int positive, double expected) {
    double[][] scores = new double[sweeps][];
    Arrays.setAll(scores, i -> new double[] {i < positive ? 1 : -1});
    assertThat(new SignFlips(scores, new double[] {1}).p(0.05))
        .isCloseTo(expected, within(0.25 * expected));
  }

  @Test
  void whitenerUndoesAFirstOrderProcess() {
    double[] white = new Whitener(new double[] {4, 2.4, 1.44}).whiten(new double[] {2, 2, -1});
    assertThat(white)
        .containsExactly(
            new double[] {1, (2 - 0.6 * 2) / 1.6, (-1 - 0.6 * 2) / 1.6}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"1, 25", "7, 40", "30, 60"})
  void anyLooksKeepTheFalseRate(int every, int last) {
    Tally tally = new Tally(GUIDED.withLooks(every, last));
    for (int run = 0; run < 200; run++) {
      tally.add(Stream.<SweepOutcome>generate(() -> noise(10)).limit(last).toList());
    }
    assertThat(tally.presentShare()).isBetween(0.01, tally.mostFalseShare());
  }

  @Test
  void resultIsTheSameHoweverSamplesAndOnsetsArrive() {
    double[] uv = Signals.noise(250, 60, 10);
    double[] onsets = DoubleStream.iterate(1, t -> t < 58, t -> t + 1.237).toArray();
    AnalysisSettings settings = GUIDED.withLooks(10, 40).withNoiseWeighting(true);
    RunAnalysis live = new RunAnalysis(settings);
    SweepStream stream = new SweepStream(250, settings, -NO_RAIL, NO_RAIL, live::add);
    int told = 0;
    for (int at = 0; at < uv.length; at += 3) {
      stream.accept(Arrays.copyOfRange(uv, at, at + 3), 3);
      if (told < onsets.length && at / 250.0 > onsets[told] + 1 + 5 * random.nextDouble()) {
        stream.onset(onsets[told++], 0);
        live.result();
      }
    }
    RunResult replayed = Signals.result(settings, Signals.outcomes(250, uv, onsets));
    assertThat(replayed.looks()).extracting(Look::templateP).hasSize(3).doesNotContainNull();
    assertThat(live.result()).isEqualTo(replayed);
  }

  @Test
  void hotellingsFiguresAreStillReported() {
    List<SweepOutcome> sweeps = Stream.<SweepOutcome>generate(() -> noise(10)).limit(30).toList();
    assertThat(Signals.result(GUIDED, sweeps).p())
        .isNotNull()
        .isEqualTo(Signals.result(Signals.ADULT, sweeps).p());
  }

  @Test
  void weightedAverageAndItsNoiseFollowTheFormula() {
    Average average = new Average(Caep.ADULT);
    average.add(level(1), 3);
    average.add(level(5), 1);
    assertThat(average.waveform().uv().get(0)).isCloseTo(2, within(1e-12));
    // Weighted deviations of 3 and 3, over 4² - (3² + 1²).
    assertThat(average.residualNoiseUv()).isCloseTo(Math.sqrt(18.0 / 6), within(1e-12));
  }

  @Test
  void knownResponseIsShortAndComesOnlyFromPresentRuns() {
    List<SweepOutcome> sweeps = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      double[] uv = noise(0.1).uv();
      Arrays.setAll(uv, ms -> uv[ms] + 10 * bump(ms, 400, 30));
      sweeps.add(new Sweep(0, uv));
    }
    RunResult present = Signals.result(GUIDED, sweeps);
    AnalysisSettings learned = GUIDED.withKnownResponse(List.of(present, present));
    KnownResponse known = KnownResponse.of(learned).orElseThrow();

    assertThat(learned.knownResponse()).hasSizeLessThan(60);
    assertThat(known.sweeps()).isEqualTo(60);
    double stepUv =
        IntStream.range(380, 400)
            .mapToDouble(ms -> 10 * (bump(ms, 400, 30) - bump(ms - 20, 400, 30)))
            .average()
            .orElseThrow();
    assertThat(known.steps()[18]).isCloseTo(stepUv, within(0.12));
    assertThat(learned.withKnownResponse(List.of(present.withGrounds(Grounds.IMPLANT))))
        .isEqualTo(GUIDED);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.06, Double.NaN})
  void impossibleFalseRateIsRefused(double rate) {
    assertThatThrownBy(() -> GUIDED.withFalseRate(rate)).hasMessageContaining("0.0001 to 0.05");
  }

  @Test
  void sweepsWithNoEegAreAFaultAndNotAResponse() {
    List<SweepOutcome> dead = Collections.nCopies(30, level(0));
    assertThat(Signals.result(GUIDED.withNoiseWeighting(true), dead).grounds())
        .isEqualTo(Grounds.EQUIPMENT_FAULT);
  }

  /** A new value every 10 ms, which is as fast as filtered EEG changes. */
  private Sweep noise(double rmsUv) {
    double[] uv = new double[700];
    for (int ms = 0; ms < uv.length; ms += 10) {
      Arrays.fill(uv, ms, ms + 10, rmsUv * random.nextGaussian());
    }
    return new Sweep(0, uv);
  }

  private static Sweep level(double uv) {
    double[] values = new double[700];
    Arrays.fill(values, uv);
    return new Sweep(0, values);
  }
}
