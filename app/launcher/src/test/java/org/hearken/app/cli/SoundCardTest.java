package org.hearken.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.hearken.acquisition.cyton.CytonEmulator;
import org.hearken.acquisition.cyton.EmulatedRoom;
import org.hearken.acquisition.link.VirtualCable;
import org.hearken.acquisition.simulation.ArtificialPatient;
import org.hearken.app.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * ALSA writes the default output to a file here, which shows the stream's content, not its timing.
 */
class SoundCardTest {
  @TempDir Path folder;

  @Test
  void aCytonsTonesLeaveInOneStreamAtTheirLevel() throws Exception {
    assumeTrue(
        VirtualCable.available() && Files.isDirectory(Path.of("/usr/share/alsa")),
        "needs socat and ALSA");
    Path raw = folder.resolve("out.raw");
    Path config =
        Files.writeString(
            folder.resolve("alsa.conf"),
            "pcm.!default { type file; slave.pcm { type null }; file \""
                + raw
                + "\"; format \"raw\" }\n");
    Path log = folder.resolve("log");
    try (VirtualCable cable = new VirtualCable(folder);
        CytonEmulator board =
            CytonEmulator.start(
                cable.deviceEnd(),
                new EmulatedRoom(new ArtificialPatient(5, 1)),
                CytonEmulator.Quirks.NONE,
                1)) {
      ProcessBuilder command =
          new ProcessBuilder(
              Path.of(System.getProperty("java.home"), "bin", "java").toString(),
              "-XX:TieredStopAtLevel=1",
              "-cp",
              System.getProperty("java.class.path"),
              Main.class.getName(),
              "record",
              "--device",
              "cyton:" + cable.pcEnd() + "?trigger=none",
              "--out",
              folder.resolve("run.bdf").toString(),
              "--tone",
              "1000",
              "--dbfs",
              "-20",
              "--sweeps",
              "2");
      command.environment().put("ALSA_CONFIG_PATH", config.toString());
      Process process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
      try {
        assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
        assertThat(process.exitValue()).as(Files.readString(log)).isZero();
      } finally {
        process.destroyForcibly();
      }
      assertThat(board.packets()).isPositive();
    }
    ShortBuffer pcm =
        ByteBuffer.wrap(Files.readAllBytes(raw)).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
    int[] loud =
        IntStream.range(0, pcm.limit() / 2)
            .filter(frame -> Math.abs(pcm.get(2 * frame + 1)) > 1000)
            .toArray();
    int[] pauses =
        IntStream.range(1, loud.length)
            .map(i -> loud[i] - loud[i - 1])
            .filter(frames -> frames > 48)
            .toArray();
    assertThat(pauses).hasSize(1);
    assertThat(pauses[0]).as("silent frames at 48 kHz between the bursts").isGreaterThan(48_000);
    assertThat(Arrays.stream(loud).map(frame -> pcm.get(2 * frame + 1)).max().orElse(0))
        .isCloseTo(3277, withinPercentage(1));
    assertThat(Arrays.stream(loud).map(frame -> pcm.get(2 * frame)))
        .as("the left output")
        .containsOnly(0);
  }
}
