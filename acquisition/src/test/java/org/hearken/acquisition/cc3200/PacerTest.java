package org.hearken.acquisition.cc3200;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PacerTest {
  private static final long PERIOD = 16_000_000;
  private final Pacer pacer = new Pacer();

  @Test
  void theBacklogOfAStallRefillsTheQueueOnlyToTheWatermark() {
    pacer.answersTo(0, PERIOD);
    assertThat(IntStream.range(0, 100).map(n -> pacer.answersTo(100 * PERIOD + n, PERIOD)).sum())
        .isEqualTo(30);
    assertThat(pacer.answersTo(101 * PERIOD, PERIOD)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"26, 25", "31, 20", "35, 16"})
  void theMeasuredQueueIsBroughtToJustOverTheWatermark(int queued, int sentForTwenty) {
    pacer.measuredDelay(queued * 256L);
    assertThat(IntStream.range(0, 20).map(n -> pacer.answersTo(n * PERIOD, PERIOD)).sum())
        .isEqualTo(sentForTwenty);
  }
}
