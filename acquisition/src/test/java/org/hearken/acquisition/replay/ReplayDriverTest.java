package org.hearken.acquisition.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hearken.acquisition.Received.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.hearken.acquisition.Received;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.BlockSink;
import org.hearken.acquisition.files.Channel;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.Gap;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.link.LinkCounts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class ReplayDriverTest {
  @TempDir Path folder;

  private final Received sink = new Received();

  @Test
  void aTextFileKeepsItsValuesAndItsMarkers() throws Exception {
    StringBuilder text = new StringBuilder("time,Cz (uV),Pz (uV),marker\n");
    for (int n = 0; n < 503; n++) {
      text.append(
          String.format(
              Locale.ROOT,
              "%.3f,%.2f,%.2f,%d%n",
              n / 250.0,
              uv(n),
              -1000 * uv(n),
              n % 200 == 77 ? 3 : 0));
    }
    Path file = Files.writeString(folder.resolve("run.csv"), text);
    try (ReplayDriver driver = new ReplayDriver(file)) {
      driver.listen(sink);
      await(sink::hasEnded);
    }

    assertThat(sink.montage().rateHz()).isEqualTo(250);
    assertThat(sink.events).containsExactly("77 3", "277 3", "477 3");
    for (int lead = 0; lead < 2; lead++) {
      double step = sink.montage().leads().get(lead).perCount();
      double gain = lead == 0 ? 1 : -1000;
      assertThat(
              Arrays.stream(sink.row(lead)).mapToDouble(counts -> counts * step / gain).toArray())
          .containsExactly(
              IntStream.range(0, 503).mapToDouble(ReplayDriverTest::uv).toArray(), within(1e-5));
    }
    assertThat(sink.breaches).isEmpty();
  }

  @Test
  void aBreakIsMarkedAndLaterEventsStayWithTheirSamples() throws IOException {
    Recording broken =
        new Recording() {
          @Override
          public List<Channel> channels() {
            return List.of(new Channel("Cz", 10, -100, 100));
          }

          @Override
          public List<Event> events() {
            return List.of(new Event(0.1, 0, "before"), new Event(60.3, 0, "after"));
          }

          @Override
          public List<Gap> gaps() {
            return List.of(new Gap(0.2, 60.2));
          }

          @Override
          public List<String> warnings() {
            return List.of();
          }

          @Override
          public void read(List<Integer> channels, BlockSink to) {
            to.accept(new double[][] {{0, 100, -100, 0, Double.NaN}}, 5);
          }

          @Override
          public void close() {}
        };
    ReplayedChannels channels = ReplayedChannels.of(broken);
    sink.begin(channels.montage());
    new ReplayedBlocks(broken, channels, sink, new LinkCounts(1)).play(() -> false);

    assertThat(sink.row(0)).containsExactly(0, 8_388_607, -8_388_607, 0, 0);
    assertThat(sink.events).containsExactly("1 before", "3 after");
    assertThat(sink.gaps).containsExactly(new Received.Span(2, 0), new Received.Span(4, 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void garbageIsRefusedAtOnce(int seed) throws IOException {
    byte[] garbage = new byte[5000];
    new Random(seed).nextBytes(garbage);
    try (ReplayDriver driver = new ReplayDriver(Files.write(folder.resolve("run.edf"), garbage))) {
      assertThatThrownBy(() -> driver.listen(sink)).isInstanceOf(BadRecordingException.class);
    }
  }

  private static double uv(int n) {
    return (n * 37 % 101 - 50) / 4.0;
  }
}
