package org.hearken.acquisition.hermesd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hearken.acquisition.Received.await;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hearken.acquisition.Received;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
@DisabledOnOs(OS.WINDOWS)
class HermesPipeTest {
  private final Received sink = new Received();
  private Path pipe;

  @BeforeEach
  void makePipe(@TempDir Path folder) throws Exception {
    pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
  }

  @Test
  void samplesComeWhileThePipeIsOpenAndEndWithIt() throws Exception {
    try (HermesDriver driver = new HermesDriver(pipe)) {
      driver.listen(sink);
      try (OutputStream out = Files.newOutputStream(pipe)) {
        out.write(HermesBits.packed(HermesBits.frames(HermesBits.READINGS, 160)));
        await(() -> sink.frames() == 10);
        assertThat(sink.hasEnded()).isFalse();
      }
      await(sink::hasEnded);
    }
    sink.assertHolds(HermesBits.READINGS, 0);
  }

  @Test
  void aPipeThatNobodyWritesToCanBeClosed() throws Exception {
    try (HermesDriver driver = new HermesDriver(pipe)) {
      driver.listen(sink);
    }
    await(
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().startsWith("hermesd-")));

    assertThat(sink.frames()).isZero();
  }
}
