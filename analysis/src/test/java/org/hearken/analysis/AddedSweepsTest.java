package org.hearken.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An operator who adds sweeps until a run says something. The noise is white and simulated. */
class AddedSweepsTest {
  private static final AnalysisSettings PLANNED =
      AnalysisSettings.standard(AgeGroup.ADULT).withLooks(10, 40);

  private final SplittableRandom random = new SplittableRandom(3);

  @ParameterizedTest
  @CsvSource({"HOTELLING, 1500", "GUIDED, 300"})
  void addingSweepsAgainAndAgainKeepsTheFalseRate(DetectorKind detector, int runs) {
    AnalysisSettings settings = added(PLANNED.withDetector(detector), 6);
    int present = 0;
    int atAnAddedLook = 0;
    for (int i = 0; i < runs; i++) {
      RunResult result = run(settings, 5, 0);
      present += result.decision() == Decision.PRESENT ? 1 : 0;
      atAnAddedLook += result.decision() == Decision.PRESENT && result.accepted() > 40 ? 1 : 0;
    }

    System.out.printf(
        Locale.ROOT,
        "Added sweeps | %s: %d of %d present, %d at an added look%n",
        detector,
        present,
        runs,
        atAnAddedLook);
    // Two standard errors above 5 %. The planned boundary at each added look would give them 5 %
    // more.
    assertThat((double) present / runs).isLessThan(0.05 + 2 * Math.sqrt(0.05 * 0.95 / runs));
    assertThat((double) atAnAddedLook / runs).isLessThan(0.01);
  }

  @Test
  void theAddedLooksShareWhatThePlannedOnesLeft() {
    List<Look> looks = run(added(PLANNED, 3), 5, 0).looks();

    assertThat(looks).extracting(Look::sweeps).containsExactly(20, 30, 40, 60, 80, 100);
    assertThat(looks.subList(3, 6))
        .extracting(Look::boundaryP)
        .usingComparatorForType(Comparator.comparingLong(p -> Math.round(p * 1e9)), Double.class)
        .containsExactly(0.00125, 0.000625, 0.0003125);
  }

  @Test
  void aRunThatWasTooNoisyIsDecidedByMoreSweeps() {
    // 11 µV a sweep leaves 1.74 µV after 40 sweeps, and 1.42 µV after 60.
    assertThat(run(PLANNED, 11, 0).grounds()).isEqualTo(Grounds.TOO_NOISY);
    assertThat(run(added(PLANNED, 1), 11, 0).decision()).isEqualTo(Decision.ABSENT);
    // 21 µV leaves 3.3 µV, which is over the floor for present, and then 2.7 µV.
    assertThat(run(PLANNED, 21, 10).grounds()).isEqualTo(Grounds.TOO_NOISY);
    assertThat(run(added(PLANNED, 1), 21, 10).decision()).isEqualTo(Decision.PRESENT);
  }

  @Test
  void aRunThatWasCutShortOnlyGoesOnToItsLastLook() {
    assertThat(PLANNED.continuing("a.bdf", "run", 25).maxSweeps()).isEqualTo(40);
  }

  private static AnalysisSettings added(AnalysisSettings settings, int times) {
    return times == 0
        ? settings
        : added(settings.continuing("a.bdf", "run", settings.maxSweeps()), times - 1);
  }

  private RunResult run(AnalysisSettings settings, double noiseUv, double responseUv) {
    RunAnalysis run = new RunAnalysis(settings);
    while (!run.finished()) {
      double[] uv = new double[700];
      for (int i = 0; i < uv.length; i++) {
        uv[i] = noiseUv * random.nextGaussian() - (i > 280 && i < 340 ? responseUv : 0);
      }
      run.add(new Sweep(0, uv));
    }
    return run.result();
  }
}
