package org.hearken.acquisition.esp32;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LossEstimateTest {
  /** 10,000 datagrams are 12.8 s; an hour's drift of 50 ppm would pass for 140 lost. */
  @ParameterizedTest
  @CsvSource({
    "10000, 0, 0",
    "10000, 72, 0",
    "10000, 3000, 0",
    "2812500, 0, 50",
    "2812500, 20, -50"
  })
  void findsTheLossThroughJitterStallsAndDrift(int datagrams, int lost, double ppm) {
    Random random = new Random(lost);
    Set<Integer> dropped =
        random
            .ints(200, datagrams - 200)
            .distinct()
            .limit(lost)
            .boxed()
            .collect(Collectors.toSet());
    LossEstimate estimate = new LossEstimate();
    long nanos = 0;
    for (int n = 0; n < datagrams; n++) {
      double stall = n % 5000 == 2500 ? 300e6 : 0;
      double due = n * 1.28e6 * (1 + ppm / 1e6) + 0.5e6 * random.nextExponential() + stall;
      nanos = Math.max(nanos + 1000, (long) due);
      if (!dropped.contains(n)) {
        estimate.arrived(nanos);
      }
    }
    estimate.settle();

    assertThat(estimate.lost()).isEqualTo(lost);
    assertThat(estimate.perSecond())
        .isCloseTo(781.25 * (datagrams - lost) / datagrams, withinPercentage(10));
  }
}
