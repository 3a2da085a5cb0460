package org.hearken.acquisition.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hearken.acquisition.Received.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.hearken.acquisition.Received;
import org.hearken.acquisition.files.BadRecordingException;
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
