package org.hearken.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hearken.analysis.Signals.bump;
import static org.hearken.analysis.Signals.sine;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Crosstalk of one polarity, which no averaging cancels, in a patient who does not respond. */
class CrosstalkTest {
  private static final double RATE_HZ = 2000;
  private static final double[] ONSETS = IntStream.range(1, 51).mapToDouble(i -> i).toArray();

  /** Strict, so that the noise alone is not what passes for a response. */
  private static final AnalysisSettings ONE_LOOK = Signals.ADULT.withFalseRate(0.002);

  enum Leak {
    LOW_TONE,
    RECTIFIED_TONE,
    FOLDED_TO_A_STEP,
    LONG_SPEECH,
    LATE_SOUND;

    double uvAt(double ms) {
      return switch (this) {
        case LOW_TONE -> ms < 80 ? 200 * sine(125, ms / 1000) : 0;
        case RECTIFIED_TONE -> ms < 80 ? 30 * Math.abs(sine(250, ms / 1000)) : 0;
        case FOLDED_TO_A_STEP -> ms < 80 ? 6 : 0;
        case LONG_SPEECH ->
            ms < 400 ? 30 * sine(1.25, ms / 1000) * (0.3 + sine(200, ms / 1000)) : 0;
        case LATE_SOUND -> ms > 90 && ms < 170 ? -20 * Math.abs(sine(250, ms / 1000)) : 0;
      };
    }
  }

  @ParameterizedTest
  @EnumSource(Leak.class)
  void whatWouldPassForAResponseIsInconclusive(Leak leak) {
    List<SweepOutcome> sweeps = sweeps(leak::uvAt);
    for (AnalysisSettings settings :
        List.of(
            ONE_LOOK,
            ONE_LOOK.withLooks(10, 50),
            ONE_LOOK.withLooks(10, 50).withDetector(DetectorKind.GUIDED))) {
      RunResult result = Signals.result(settings, sweeps);
      assertThat(result.p()).as("the detector alone is fooled").isLessThan(1e-4);
      assertThat(result.grounds()).isEqualTo(Grounds.CROSSTALK);
      assertThat(result.decision()).isEqualTo(Decision.INCONCLUSIVE);
      assertThat(result.peaks()).isEmpty();
    }
  }

  @Test
  void aResponseThatOutlastsTheCrosstalkIsStillPresent() {
    List<SweepOutcome> sweeps =
        sweeps(ms -> Leak.RECTIFIED_TONE.uvAt(ms) - 5 * bump(ms, 105, 20) + 4 * bump(ms, 190, 30));
    assertThat(Signals.result(ONE_LOOK, sweeps).decision()).isEqualTo(Decision.PRESENT);
    assertThat(Signals.result(ONE_LOOK.withLooks(10, 50), sweeps).decision())
        .isEqualTo(Decision.PRESENT);
  }

  private static List<SweepOutcome> sweeps(DoubleUnaryOperator uvAtMs) {
    double[] uv = Signals.noise(RATE_HZ, 52, 5);
    Arrays.setAll(uv, i -> uv[i] + uvAtMs.applyAsDouble(i % RATE_HZ * 1000 / RATE_HZ));
    return Signals.outcomes(RATE_HZ, uv, ONSETS);
  }
}
