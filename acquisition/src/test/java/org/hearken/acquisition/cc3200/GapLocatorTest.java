package org.hearken.acquisition.cc3200;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.hearken.acquisition.SampleBlock;
import org.hearken.acquisition.SampleSink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GapLocatorTest implements SampleSink {
  /** Each datagram's samples hold its true number, which the locator has no use for. */
  private final List<Integer> slots = new ArrayList<>();

  private final List<List<Long>> gaps = new ArrayList<>();
  private final Random random = new Random(1);
  private int lost;

  @ParameterizedTest
  @CsvSource({"16,2", "16.39,2", "16,7", "1.6,0.1"})
  void singleLossesAreBridgedInPlaceAtAnyRate(double periodMs, double jitterMs) {
    feed(5000, n -> n % 97 == 60, n -> n * periodMs + jitterMs * random.nextDouble());
    assertThat(lost).isEqualTo(51);
    assertThat(gaps).isEmpty();
    for (int n = 0; n < slots.size(); n++) {
      assertThat(slots.get(n)).isEqualTo(n % 97 == 60 ? -1 : n);
    }
  }

  @Test
  void aStallIsNoLoss() {
    feed(1000, n -> false, n -> n >= 300 && n < 360 ? 360 * 16 : n * 16);
    assertThat(lost).isZero();
    assertThat(slots).hasSize(1000);
  }

  @Test
  void lumpsAreNoLoss() {
    feed(1000, n -> false, n -> (n / 6 * 6 + 5) * 16 + n % 6 * 0.05);
    assertThat(lost).isZero();
  }

  @Test
  void aLongerLossIsAGap() {
    feed(1000, n -> n >= 300 && n < 305, n -> n * 16);
    assertThat(lost).isEqualTo(5);
    assertThat(gaps).containsExactly(List.of(300L, 5L));
  }

  @Test
  void aLossHiddenInAStallMakesAllOfTheStallAGap() {
    feed(1000, n -> n == 305, n -> n >= 300 && n < 312 ? 312 * 16 : n * 16);
    assertThat(gaps).containsExactly(List.of(300L, 12L));
    assertThat(slots.get(400)).isEqualTo(400);
  }

  private void feed(int count, IntPredicate isLost, IntToDoubleFunction arrivalMs) {
    GapLocator locator = new GapLocator(this, n -> lost += n);
    for (int n = 0; n < count; n++) {
      int[] samples = new int[256];
      Arrays.fill(samples, n);
      if (!isLost.test(n)) {
        locator.accept(
            new Arrival(
                new SampleBlock(samples, samples, false, 0),
                (long) (arrivalMs.applyAsDouble(n) * 1e6)));
      }
    }
  }

  @Override
  public void accept(SampleBlock block) {
    slots.add(block.filledIn() ? -1 : block.eeg()[0]);
  }

  @Override
  public void gap(long firstFrame, long frames) {
    gaps.add(List.of(firstFrame / 256, frames / 256));
  }

  @Override
  public void tick() {}
}
