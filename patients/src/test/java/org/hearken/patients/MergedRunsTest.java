package org.hearken.patients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.hearken.analysis.Decision;
import org.hearken.analysis.DropReason;
import org.hearken.analysis.Grounds;
import org.hearken.analysis.Peak;
import org.hearken.analysis.RunResult;
import org.hearken.analysis.Waveform;
import org.junit.jupiter.api.Test;

class MergedRunsTest {
  private static final RunReview MERGED = new RunReview(null, null, UUID.randomUUID());

  private static Run run(Grounds grounds, int sweeps, double uv, double noiseUv) {
    Waveform wave = new Waveform(0, List.of(uv, -uv));
    return Examples.run(
            Examples.TONE,
            new RunResult(
                grounds,
                sweeps + 1,
                sweeps,
                Map.of(DropReason.GAP, 1),
                30.0,
                0.01,
                noiseUv,
                List.of(),
                wave,
                wave,
                wave,
                List.of(new Peak("N1", 1, -uv))))
        .withReview(MERGED);
  }

  @Test
  void weightsBySweepsAndClaimsNoP() {
    Run alone = Examples.run(1);
    // Both have 12 µV of noise in a sweep, so 16 + 48 sweeps leave 12 / 8.
    List<Run> shown =
        MergedRuns.of(
            List.of(
                run(Grounds.DETECTED, 16, 8, 3),
                alone,
                run(Grounds.DETECTED, 48, 4, 12 / Math.sqrt(48))));

    assertThat(shown).hasSize(2).endsWith(alone);
    RunResult merged = shown.get(0).result();
    assertThat(merged.average().uv()).containsExactly(5.0, -5.0);
    assertThat(merged.residualNoiseUv()).isCloseTo(1.5, within(1e-12));
    assertThat(merged.peaks()).containsExactly(new Peak("N1", 1, -5));
    assertThat(merged.rejected()).isEqualTo(2);
    assertThat(merged.p()).isNull();
    assertThat(merged.decision()).isEqualTo(Decision.PRESENT);
  }

  @Test
  void aMeanPeakThatWouldBeOutOfOrderIsLeftOut() {
    Run withoutN1 = peaked(new Peak("P1", 105, 1), new Peak("P2", 200, 1));
    Run withoutP1 = peaked(new Peak("N1", 80, -1), new Peak("P2", 160, 1));

    assertThat(MergedRuns.merge(List.of(withoutN1, withoutP1)).peaks())
        .containsExactly(new Peak("N1", 80, 0), new Peak("P2", 180, 0));
  }

  private static Run peaked(Peak... peaks) {
    Waveform flat = new Waveform(0, Collections.nCopies(501, 0.0));
    return Examples.run(
        Examples.TONE,
        new RunResult(
            Grounds.DETECTED,
            40,
            40,
            Map.of(),
            30.0,
            0.01,
            1.0,
            List.of(),
            flat,
            flat,
            flat,
            List.of(peaks)));
  }

  @Test
  void isInconclusiveUntilItsRunsAgree() {
    Run present = run(Grounds.DETECTED, 20, 8, 2);
    Run absent = run(Grounds.NOT_DETECTED, 120, 0, 1);
    Run overruled =
        present.withReview(
            new RunReview(
                null, new Overrule(Decision.ABSENT, "Blinks", Examples.NOON), MERGED.mergeGroup()));

    assertThat(MergedRuns.merge(List.of(present, absent)).decision())
        .isEqualTo(Decision.INCONCLUSIVE);
    Run settled = MergedRuns.merge(List.of(overruled, absent));
    assertThat(settled.decision()).isEqualTo(Decision.ABSENT);
    assertThat(settled.result().grounds()).isEqualTo(Grounds.RUNS_DISAGREE);
  }
}
