package org.hearken.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearken.analysis.paradigm.Caep;
import org.junit.jupiter.api.Test;

class PeaksTest {
  @Test
  void automaticMarksAreInOrderOnAnyWaveform() {
    Random random = new Random(1);
    int withAllThree = 0;
    for (int trial = 0; trial < 2000; trial++) {
      double[] hz = random.doubles(3, 1, 30).toArray();
      double[] phase = random.doubles(3, 0, 2 * Math.PI).toArray();
      List<Double> uv =
          IntStream.rangeClosed(-200, 500)
              .mapToObj(
                  ms ->
                      IntStream.range(0, 3)
                          .mapToDouble(i -> Math.sin(2 * Math.PI * hz[i] * ms / 1000 + phase[i]))
                          .sum())
              .toList();

      List<Peak> peaks = Peaks.of(new Waveform(-200, uv), Caep.ADULT.peaks(), random.nextDouble());

      assertThat(List.of("P1", "N1", "P2").stream().flatMap(name -> latency(peaks, name)).toList())
          .isSorted()
          .doesNotHaveDuplicates();
      withAllThree += peaks.size() == 3 ? 1 : 0;
    }
    assertThat(withAllThree).isGreaterThan(200);
  }

  private static Stream<Double> latency(List<Peak> peaks, String name) {
    return peaks.stream().filter(peak -> peak.name().equals(name)).map(Peak::latencyMs);
  }
}
