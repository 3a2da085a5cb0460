package org.hearken.acquisition.cc3200;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hearken.acquisition.simulation.LinkFaults;
import org.junit.jupiter.api.Test;

class FaultyLinkTest {
  private static final int SENT = 10_000;

  private record Arrival(int number, double transitMs) {}

  @Test
  void losesItsShareAndTheSameOnesForTheSameSeed() {
    LinkFaults lossy = new LinkFaults(0.05, 0, 0, 0);
    assertThat(arrivals(lossy)).hasSizeBetween(9430, 9570).isEqualTo(arrivals(lossy));
  }

  @Test
  void jitterSpreadsTheDelayButKeepsTheOrder() {
    List<Arrival> arrivals = arrivals(new LinkFaults(0, 20, 40, 0));
    var transit = arrivals.stream().mapToDouble(Arrival::transitMs).summaryStatistics();
    assertThat(transit.getMin()).isBetween(20.0, 21.0);
    assertThat(transit.getMax()).isBetween(59.0, 60.0);
    assertThat(arrivals.stream().map(Arrival::number)).hasSize(SENT).isSorted();
  }

  @Test
  void reorderingLetsTheNextOvertake() {
    List<Arrival> arrivals = arrivals(new LinkFaults(0, 5, 3, 0.02));
    long overtaken =
        IntStream.range(1, SENT)
            .filter(i -> arrivals.get(i).number() == arrivals.get(i - 1).number() - 1)
            .count();
    assertThat(overtaken).isBetween(155L, 245L);
  }

  private static List<Arrival> arrivals(LinkFaults faults) {
    FaultyLink<Integer> link = new FaultyLink<>(faults, new SplittableRandom(1));
    for (int i = 0; i < SENT; i++) {
      link.send(i, i * 16_000_000L);
    }
    List<Arrival> arrivals = new ArrayList<>();
    while (link.nextDueNanos() != Long.MAX_VALUE) {
      double dueMs = link.nextDueNanos() / 1e6;
      int number = link.take();
      arrivals.add(new Arrival(number, dueMs - 16.0 * number));
    }
    assertThat(link.lost()).isEqualTo(SENT - arrivals.size());
    return arrivals;
  }
}
