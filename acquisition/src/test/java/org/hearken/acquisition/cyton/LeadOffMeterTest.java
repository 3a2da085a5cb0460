package org.hearken.acquisition.cyton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LeadOffMeterTest {
  private static int[] counts(double toneUv) {
    return IntStream.range(0, 200)
        .map(
            i ->
                (int)
                    Math.round(
                        (30_000
                                + toneUv * Math.sin(2 * Math.PI * 31.2 * i / 250 + 1)
                                + 200 * Math.sin(2 * Math.PI * 50 * i / 250))
                            / 0.022352))
        .toArray();
  }

  @Test
  void sixNanoampsThroughTenKilohmsAndTheBoardsOwnResistorWhateverTheHum() {
    assertThat(LeadOffMeter.kOhm(counts(73.2))).isCloseTo(10, within(0.1));
  }

  @Test
  void aRailedInputOrNoCurrentIsNotAPerfectElectrode() {
    assertThat(LeadOffMeter.kOhm(IntStream.range(0, 200).map(i -> 8_388_607).toArray()))
        .isInfinite();
    assertThat(LeadOffMeter.kOhm(counts(0))).isInfinite();
  }
}
