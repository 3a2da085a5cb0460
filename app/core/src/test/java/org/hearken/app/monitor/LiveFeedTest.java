package org.hearken.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveFeedTest {
  @TempDir Path folder;

  @Test
  void theManualsClientReadsItsChannels() throws Exception {
    assumeTrue(
        System.getenv("HEARKEN_TEST_DATA") != null,
        "HEARKEN_TEST_DATA is unset, so Python is not expected");
    String client =
        Files.readString(Path.of("../../docs/monitor.md"))
            .split("```python\n", -1)[1]
            .split("```", -1)[0];
    assertThat(client.lines()).hasSize(10);
    ByHand amplifier = new ByHand(3);
    try (Monitor monitor = new Monitor(new Source(amplifier, Pace.LIVE, false));
        LiveFeed feed = new LiveFeed(monitor, 0)) {
      monitor.start();
      Process python =
          new ProcessBuilder(
                  "/usr/bin/python3", "-c", client, String.valueOf(feed.address().getPort()))
              .redirectErrorStream(true)
              .start();
      ByHand.until(() -> feed.consumers() == 1);
      amplifier.sink().gap(50, 5);
      amplifier.send(60);
      amplifier.sink().ended();
      assertThat(python.inputReader(StandardCharsets.UTF_8).lines())
          .containsExactly(
              "E1 0 0.0 49.0",
              "E2 0 1000.0 1049.0",
              "E1 50 nan nan",
              "E2 50 nan nan",
              "E1 55 55.0 59.0",
              "E2 55 1055.0 1059.0");
      assertThat(python.waitFor()).isZero();
    }
  }

  @Test
  void aStalledConsumerIsDroppedAndCostsNoSample() throws IOException {
    Path file = folder.resolve("all.bdf");
    ByHand amplifier = new ByHand(32);
    Monitor monitor = new Monitor(new Source(amplifier, Pace.FASTEST, false));
    try (monitor;
        LiveFeed feed = new LiveFeed(monitor, 0);
        Socket stalled = ask(feed, "all")) {
      assertThat(feed.address().getAddress().isLoopbackAddress()).isTrue();
      Take take = monitor.record(file, 250);
      monitor.start();
      ByHand.until(() -> feed.consumers() == 1);
      for (int i = 0; i < 250; i++) {
        amplifier.send(1000);
      }
      assertThat(take.finished().join()).isEmpty();
      ByHand.until(() -> feed.dropped() == 1 && feed.consumers() == 0);
      assertThat(stalled.getInputStream().readAllBytes().length).isLessThan(16_000_000);
    }
    assertThat(Arrays.stream(ByHand.stored(file, 31)).mapToLong(Math::round).toArray())
        .isEqualTo(LongStream.range(31_000, 281_000).toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0", "4", "2-1", "1,,2", "Cz", "99999999999"})
  void aBadRequestIsToldWhatToAskFor(String request) throws IOException {
    try (Monitor monitor = new Monitor(new Source(new ByHand(3), Pace.LIVE, false));
        LiveFeed feed = new LiveFeed(monitor, 0);
        Socket socket = ask(feed, request)) {
      monitor.start();
      assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
          .contains("\"error\"", "from 1 to 3");
    }
  }

  private static Socket ask(LiveFeed feed, String request) throws IOException {
    Socket socket = new Socket(feed.address().getAddress(), feed.address().getPort());
    socket.getOutputStream().write((request + "\n").getBytes(StandardCharsets.UTF_8));
    return socket;
  }
}
