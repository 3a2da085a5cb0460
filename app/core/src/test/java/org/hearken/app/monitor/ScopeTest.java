package org.hearken.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hearken.acquisition.Lead;
import org.hearken.acquisition.Montage;
import org.hearken.acquisition.formats.edf.BdfWriter;
import org.hearken.analysis.monitor.MinMax;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class ScopeTest {
  /** Four samples a cycle, at 45 degrees, never come nearer the peaks than 71 %. */
  @ParameterizedTest
  @CsvSource({"false, 20, 70.7", "true, 200, 100"})
  void theReconstructionFindsThePeaksBetweenTheSamples(
      boolean reconstructed, int columns, double peakUv, @TempDir Path folder) throws Exception {
    Path file = folder.resolve("mote.bdf");
    try (BdfWriter writer =
        BdfWriter.create(
            file,
            200,
            List.of(new BdfWriter.Signal("Cz", "uV", 100, 1000)),
            LocalDateTime.of(2024, 3, 9, 10, 0))) {
      writer.append(
          new int[][] {IntStream.range(0, 200).map(n -> n % 4 < 2 ? 707 : -707).toArray()}, 200);
    }
    Montage montage = new Montage(200, List.of(new Lead("Cz", "uV", 100, (1 << 23) - 1)));
    try (Monitor monitor = new Monitor(Source.of("replay:" + file, Pace.FASTEST));
        Scope scope =
            new Scope(
                monitor,
                montage,
                new ScopeSettings(List.of(0), 0, 0, 0.1, 0, 0, 50, 20, reconstructed))) {
      monitor.start();
      Picture picture = scope.picture();
      for (; picture == null || picture.sweeps() < 45; picture = scope.picture()) {
        Thread.sleep(5);
      }
      MinMax.Columns trace = picture.traces().get(0);

      assertThat(trace.high()).hasSize(columns);
      assertThat(Arrays.stream(trace.high()).max().orElseThrow()).isCloseTo(peakUv, within(1.0));
    }
  }
}
