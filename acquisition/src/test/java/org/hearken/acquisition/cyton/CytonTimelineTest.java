package org.hearken.acquisition.cyton;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CytonTimelineTest {
  private final List<Integer> missing = new ArrayList<>();
  private final CytonTimeline timeline =
      new CytonTimeline((packet, lost, restarted) -> missing.add(lost));

  private void arrives(int frame, int atFrame) {
    timeline.accept(
        new CytonPacket(
            new int[9], frame % 256, atFrame * 4_000_000L, 0, 1, CytonBoard.LeadOff.NONE));
  }

  @Test
  void aLossAcrossTheWrapIsCounted() {
    IntStream.of(253, 254, 258, 259).forEach(frame -> arrives(frame, frame));
    assertThat(missing).containsExactly(0, 0, 3, 0);
  }

  @Test
  void lumpsOfTwoSecondsLoseNothing() {
    IntStream.range(0, 2000).forEach(frame -> arrives(frame, (frame / 500 + 1) * 500));
    timeline.flush();
    assertThat(missing).hasSize(2000).containsOnly(0);
  }

  @ParameterizedTest
  @ValueSource(ints = {255, 256, 512, 700})
  void wholeTurnsOfTheCounterAreFoundFromTheSilence(int lost) {
    IntStream.range(0, 1500)
        .filter(frame -> frame < 100 || frame >= 100 + lost)
        .forEach(frame -> arrives(frame, frame + 4 - frame % 4));
    assertThat(missing.get(100)).isEqualTo(lost);
    assertThat(missing.stream().mapToInt(n -> n).sum()).isEqualTo(lost);
  }
}
