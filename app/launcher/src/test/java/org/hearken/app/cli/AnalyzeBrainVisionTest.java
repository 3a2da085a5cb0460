package org.hearken.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalyzeBrainVisionTest {
  @TempDir Path folder;

  /**
   * Noise of up to 5 µV, stored in millivolts, with a tone each second and a pause in the 20th
   * sweep.
   */
  private Path recording(String unit) throws IOException {
    Files.write(
        folder.resolve("a.eeg"),
        new Random(1).doubles(10_500, -0.005, 0.005).mapToObj(Double::toString).toList());
    Files.writeString(
        folder.resolve("a.vmrk"),
        IntStream.rangeClosed(1, 40)
            .mapToObj(i -> "Mk%s=Stimulus,S  1,%s,1,0\n".formatted(i, 250 * i + 1))
            .collect(Collectors.joining("", "[Marker Infos]\n", "Mk41=New Segment,,5030,1,0\n")));
    return Files.writeString(
        folder.resolve("a.vhdr"),
        """
        Brain Vision Data Exchange Header File Version 1.0
        [Common Infos]
        DataFile=a.eeg
        MarkerFile=a.vmrk
        DataFormat=ASCII
        DataOrientation=MULTIPLEXED
        NumberOfChannels=1
        SamplingInterval=4000
        [Channel Infos]
        Ch1=Cz,,1,"""
            + unit);
  }

  @Test
  void noSweepSpansAPause() throws IOException {
    Invocation run = Invocation.analyze(recording("mV"), "--events 1");
    assertThat(run.condition().get("presented").asInt()).isEqualTo(40);
    assertThat(run.condition().at("/dropped/gap").asInt()).isEqualTo(1);
    assertThat(run.json(0).at("/warnings/0").asText()).contains("unknown length");
  }

  @Test
  void anUnknownUnitIsListedButAnalysedOnlyOnceGiven() throws IOException {
    String stated = Invocation.analyze(recording("mV"), "").condition().toString();
    Path file = recording("units");
    Invocation refused = Invocation.analyze(file, "");
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("--unit");
    assertThat(Invocation.of("inspect", file).out()).contains("Cz", "No known unit");
    assertThat(Invocation.analyze(file, "--unit mV").condition()).hasToString(stated);
  }
}
