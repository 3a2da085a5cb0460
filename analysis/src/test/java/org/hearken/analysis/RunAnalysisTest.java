package org.hearken.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hearken.analysis.Signals.ADULT;
import static org.hearken.analysis.Signals.bump;

import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hearken.analysis.paradigm.Caep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunAnalysisTest {
  private final Random random = new Random(3);

  /** The expected values are NumPy's and SciPy's for the same sweeps. */
  @ParameterizedTest
  @CsvSource({
    "ADULT, 20.7457523153, 0.2172088939, 1.4234862993",
    "INFANT, 31.2407453038, 0.0686391396, 1.4257885398"
  })
  void statisticsMatchScipy(AgeGroup age, double t2, double p, double noiseUv) {
    RunAnalysis run = new RunAnalysis(AnalysisSettings.standard(age));
    for (int i = 0; i < 25; i++) {
      int n = i;
      run.add(sweep(age, ms -> 10 * Math.sin(0.00111 * (n * n + 3) * (ms + 200) + n) + 1));
    }
    assertThat(run.result().t2()).isCloseTo(t2, within(1e-7));
    assertThat(run.result().p()).isCloseTo(p, within(1e-8));
    assertThat(run.result().residualNoiseUv()).isCloseTo(noiseUv, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({
    // every, max, sweeps, noise, response, grounds, accepted, finished
    "10, 120, 200, 10, 1, DETECTED, 20, true",
    "10, 120, 200, 10, 0, NOT_DETECTED, 120, true",
    "10, 120, 119, 10, 0, TOO_FEW_SWEEPS, 119, false",
    "10, 120, 200, 17, 0, TOO_NOISY, 120, true",
    "10, 120, 19, 1, 1, TOO_FEW_SWEEPS, 19, false",
    "7, 60, 200, 10, 0, NOT_DETECTED, 60, true",
    "100, 30, 200, 1, 0, NOT_DETECTED, 30, true",
    "2, 8, 200, 1, 1, TOO_FEW_SWEEPS, 8, true",
    "0, 0, 0, 1, 1, TOO_FEW_SWEEPS, 0, false",
    "0, 0, 9, 1, 1, TOO_FEW_SWEEPS, 9, false",
    "0, 0, 15, 1, 1, TOO_FEW_SWEEPS, 15, false",
    "0, 0, 20, 1, 1, DETECTED, 20, false",
    "0, 0, 18, 1, 0, TOO_FEW_SWEEPS, 18, false",
    "0, 0, 60, 10, 0, NOT_DETECTED, 60, false",
    "0, 0, 30, 10, 0, TOO_NOISY, 30, false",
    "0, 0, 30, 0, 0, EQUIPMENT_FAULT, 30, false"
  })
  void decides(
      int every,
      int max,
      int sweeps,
      double noiseUv,
      double gain,
      Grounds grounds,
      int accepted,
      boolean finished) {
    RunAnalysis run = new RunAnalysis(ADULT.withLooks(every, max));
    addCancellingNoise(run, sweeps, noiseUv, gain);
    RunResult result = run.result();
    assertThat(result.grounds()).isEqualTo(grounds);
    assertThat(result.accepted()).isEqualTo(accepted).isEqualTo(result.presented());
    assertThat(run.finished()).isEqualTo(finished);
    assertThat(result.p() == null).isEqualTo(accepted < 10);
    assertThat(result.peaks().isEmpty()).isEqualTo(grounds != Grounds.DETECTED);
  }

  @Test
  void lastLookNeedNotBeAMultipleAndWatchingAddsNone() {
    RunAnalysis run = new RunAnalysis(ADULT.withLooks(8, 46));
    while (!run.finished()) {
      addCancellingNoise(run, 2, 5, 0);
      assertThat(run.result()).isEqualTo(run.result());
    }
    assertThat(run.result().looks()).extracting(Look::sweeps).containsExactly(24, 32, 40, 46);
  }

  @ParameterizedTest
  @CsvSource({
    "FLAT, 60, 0, EQUIPMENT_FAULT",
    "CLIPPED, 60, 0, EQUIPMENT_FAULT",
    "CLIPPED, 60, 1, EQUIPMENT_FAULT",
    "CLIPPED, 5, 0, NOT_DETECTED",
    "ARTEFACT, 100, 0, NOT_DETECTED"
  })
  void runOfMostlyFaultsIsNeverDecided(DropReason reason, int drops, double gain, Grounds grounds) {
    RunAnalysis run = new RunAnalysis(ADULT);
    addCancellingNoise(run, 50, 5, gain);
    IntStream.range(0, drops).forEach(i -> run.add(new DroppedSweep(0, reason)));
    assertThat(run.result().grounds()).isEqualTo(grounds);
    assertThat(run.result().dropped()).isEqualTo(Map.of(reason, drops));
    assertThat(run.result().rejected()).isEqualTo(drops);
  }

  @Test
  void deadChannelIsAFaultEvenWhenTheStimulusLeaksIntoIt() {
    double[] uv = Signals.sampled(1000, 52, t -> t % 1 < 0.08 ? 20 * Signals.sine(12.5, t % 1) : 0);
    RunResult result =
        Signals.analyse(1000, uv, IntStream.rangeClosed(1, 50).asDoubleStream().toArray());
    assertThat(result.grounds()).isEqualTo(Grounds.EQUIPMENT_FAULT);
    assertThat(result.average()).isEqualTo(Waveform.EMPTY);
  }

  @Test
  void responseWithoutNoiseHasFiniteFiguresAndItsPeaks() {
    RunAnalysis run = new RunAnalysis(ADULT);
    addCancellingNoise(run, 30, 0, 1);
    RunResult result = run.result();
    assertThat(result.decision()).isEqualTo(Decision.PRESENT);
    assertThat(result.t2()).isFinite();
    assertThat(result.p()).isBetween(0.0, 1e-20);
    assertThat(result.peaks())
        .extracting(peak -> peak.name() + " " + peak.latencyMs())
        .containsExactly("P1 55.0", "N1 115.0", "P2 200.0");
    assertThat(result.peaks().get(1).amplitudeUv()).isCloseTo(-6, within(0.01));
  }

  @Test
  void responseThatVariesOnlyInSizeIsDetected() {
    RunAnalysis run = new RunAnalysis(ADULT);
    IntStream.range(0, 30).forEach(i -> addCancellingNoise(run, 2, 0, 1 + random.nextDouble()));
    assertThat(run.result().t2()).isFinite();
    assertThat(run.result().decision()).isEqualTo(Decision.PRESENT);
  }

  @Test
  void infantHasOneBroadPeakAndASlopeHasNone() {
    Average bump = new Average(Caep.INFANT);
    bump.add(sweep(AgeGroup.INFANT, ms -> 8 * bump(ms, 210, 50)), 1);
    assertThat(Peaks.of(bump.waveform(), Caep.INFANT.peaks(), 2))
        .containsExactly(new Peak("P1", 210, 8));
    assertThat(Peaks.of(bump.waveform(), Caep.INFANT.peaks(), 9)).as("within the noise").isEmpty();
    Average slope = new Average(Caep.INFANT);
    slope.add(sweep(AgeGroup.INFANT, ms -> ms), 1);
    assertThat(Peaks.of(slope.waveform(), Caep.INFANT.peaks(), 0)).isEmpty();
  }

  @Test
  void halvesTakeAcceptedSweepsInTurn() {
    RunAnalysis run = new RunAnalysis(ADULT);
    for (double uv : new double[] {1, 10, 3, 20}) {
      run.add(sweep(AgeGroup.ADULT, ms -> uv));
      run.add(new DroppedSweep(0, DropReason.ARTEFACT));
    }
    assertThat(run.result().halfA().uv()).hasSize(700).containsOnly(2.0);
    assertThat(run.result().halfB().uv()).containsOnly(15.0);
    assertThat(run.result().average().uv().get(0)).isCloseTo(8.5, within(1e-12));
  }

  @Test
  void sequentialRunNeedsALastLook() {
    assertThatThrownBy(() -> new RunAnalysis(ADULT.withLooks(10, 0)))
        .hasMessageContaining("up to 0");
  }

  /** Each second sweep has the noise of the one before inverted, so chance detects nothing. */
  private void addCancellingNoise(RunAnalysis run, int sweeps, double noiseUv, double gain) {
    for (int pair = 0; 2 * pair < sweeps; pair++) {
      double[] noise =
          DoubleStream.generate(() -> noiseUv * random.nextGaussian()).limit(700).toArray();
      for (int i = 2 * pair; i < Math.min(sweeps, 2 * pair + 2); i++) {
        int sign = i % 2 == 0 ? 1 : -1;
        run.add(sweep(AgeGroup.ADULT, ms -> gain * response(ms) + sign * noise[(int) ms + 200]));
      }
    }
  }

  private static double response(double ms) {
    return 2 * bump(ms, 55, 10) - 6 * bump(ms, 115, 15) + 5 * bump(ms, 200, 20);
  }

  private static Sweep sweep(AgeGroup age, DoubleUnaryOperator uvAtMs) {
    return new Sweep(
        0, IntStream.range(-200, age.sweepEndMs()).asDoubleStream().map(uvAtMs).toArray());
  }
}
