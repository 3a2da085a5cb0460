package org.hearken.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hearken.analysis.Signals.NO_RAIL;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** People who heard nothing: whatever is detected at random onsets is false. */
class RestingEegTest {
  private static final int RATE_HZ = RestingEeg.RATE_HZ;
  private static final int RUNS_PER_PERSON = Integer.getInteger("hearken.runsPerPerson", 60);
  private static final int[][] LOOKS = {{10, 120}, {3, 50}, {25, 110}, {0, 0}};

  @ParameterizedTest
  @EnumSource(AgeGroup.class)
  void atMostFivePercentOfWholeRunsArePresent(AgeGroup age) throws IOException {
    AnalysisSettings standard = AnalysisSettings.standard(age);
    List<double[]> people = RestingEeg.people();
    Random random = new Random(5);
    int[] present = new int[LOOKS.length];
    int[] whole = new int[LOOKS.length];
    for (double[] uv : people) {
      for (int repeat = 0; repeat < RUNS_PER_PERSON; repeat++) {
        List<SweepOutcome> outcomes = new ArrayList<>();
        Signals.play(
            new SweepStream(RATE_HZ, standard, -NO_RAIL, NO_RAIL, outcomes::add),
            uv,
            RestingEeg.onsets(random, uv));
        for (int i = 0; i < LOOKS.length; i++) {
          RunAnalysis run = new RunAnalysis(standard.withLooks(LOOKS[i][0], LOOKS[i][1]));
          outcomes.forEach(run::add);
          whole[i] += run.finished() || LOOKS[i][0] == 0 ? 1 : 0;
          present[i] += run.result().decision() == Decision.PRESENT ? 1 : 0;
        }
      }
    }
    for (int i = 0; i < LOOKS.length; i++) {
      double share = present[i] / (double) whole[i];
      System.out.printf(
          Locale.ROOT,
          "%s, looks %s: %d of %d present, %.2f %%%n",
          age,
          Arrays.toString(LOOKS[i]),
          present[i],
          whole[i],
          100 * share);
      assertThat(whole[i]).isGreaterThanOrEqualTo(1000);
      assertThat(share).isBetween(0.02, 0.05 + 2 * Math.sqrt(0.05 * 0.95 / whole[i]));
    }
  }

  @ParameterizedTest
  @CsvSource({"5, 0.5", "10, 0.95"})
  void addedResponseIsFound(double peakToPeakUv, double leastShare) throws IOException {
    Random random = new Random(6);
    List<RunResult> results = new ArrayList<>();
    for (double[] resting : RestingEeg.people()) {
      for (int repeat = 0; repeat < RUNS_PER_PERSON / 10; repeat++) {
        double[] uv = resting.clone();
        double[] onsets = RestingEeg.onsets(random, uv);
        for (double onset : onsets) {
          for (int i = (int) (onset * RATE_HZ); i < (onset + 0.4) * RATE_HZ; i++) {
            double ms = 1000 * (i / (double) RATE_HZ - onset);
            uv[i] += peakToPeakUv / 2 * (Signals.bump(ms, 200, 29) - Signals.bump(ms, 110, 21));
          }
        }
        RunAnalysis run = new RunAnalysis(Signals.ADULT.withLooks(10, 120));
        Signals.outcomes(RATE_HZ, uv, onsets).forEach(run::add);
        results.add(run.result());
      }
    }
    double share =
        results.stream().filter(r -> r.decision() == Decision.PRESENT).count()
            / (double) results.size();
    double sweeps = results.stream().mapToInt(RunResult::accepted).average().orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "%.0f uV: %.1f %% of %d present, %.0f sweeps on average%n",
        peakToPeakUv,
        100 * share,
        results.size(),
        sweeps);
    assertThat(share).isGreaterThan(leastShare);
  }
}
