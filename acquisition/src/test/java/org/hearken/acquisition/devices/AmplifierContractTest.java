package org.hearken.acquisition.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hearken.acquisition.Received.await;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.Locale;
import org.hearken.acquisition.Amplifier;
import org.hearken.acquisition.Device;
import org.hearken.acquisition.DeviceProfile;
import org.hearken.acquisition.ImpedanceDivider;
import org.hearken.acquisition.Lead;
import org.hearken.acquisition.LinkHealth;
import org.hearken.acquisition.Received;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every amplifier promises, tried through its address against its emulator. */
@Timeout(120)
class AmplifierContractTest {
  private static final DeviceProfile PROFILE =
      new DeviceProfile("Test", 413.2, 1, -66, -40, new ImpedanceDivider(0.5, 20));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "cc3200,   2, 16000, 0.01261, '[]'",
    "cyton,    9,   250, 0.02235, '[]'",
    "esp32,   16, 25000, 0.195,   '[BAND, NO_TRIGGER]'",
    "mica2,   12,   200, 58.6,    '[RESOLUTION, NO_TRIGGER]'",
    "hermesd, 32, 30000, 1.5,     '[RESOLUTION, NO_TRIGGER]'",
    "replay,   1,   200, 0.02235, '[NO_TRIGGER]'"
  })
  void declaresItselfStreamsAndStops(
      String kind, int leads, int rateHz, double stepUv, String shortfalls) throws Exception {
    Received sink = new Received();
    try (Rig rig = Rig.of(kind, folder)) {
      Amplifier amplifier = Amplifiers.of(rig.uri(), PROFILE);
      try (amplifier) {
        assertThat(amplifier.capabilities().shortfalls()).hasToString(shortfalls);
        assertThat(amplifier instanceof Device).isEqualTo(shortfalls.equals("[]"));
        assertThat(amplifier.health().state()).isEqualTo(LinkHealth.State.WAITING);
        amplifier.listen(sink);
        rig.sender().send();
        await(() -> sink.frames() >= Rig.FRAMES);
        if (kind.equals("hermesd") || kind.equals("replay")) {
          await(sink::hasEnded);
        }
      }
      sink.seal();
      amplifier.close();

      assertThat(amplifier.health().packets()).isPositive();
      assertThat(amplifier.health())
          .extracting(LinkHealth::corrupt, LinkHealth::foreign, LinkHealth::overflowed)
          .containsOnly(0L);
      assertThat(sink.montage().rateHz()).isEqualTo(rateHz);
      assertThat(sink.montage().leads())
          .hasSize(leads)
          .extracting(Lead::label)
          .doesNotHaveDuplicates();
      assertThat(sink.montage().leads().get(0).perCount())
          .isCloseTo(stepUv, withinPercentage(0.02));
      if (rig.readings() != null) {
        assertThat(sink.frames()).isEqualTo(Rig.FRAMES);
        assertThat(sink.gaps).allMatch(gap -> gap.frames() == 0);
        sink.assertHolds(rig.readings(), 0);
      }
    }
    assertThat(sink.breaches).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"cyton:", "mica2:", "hermesd:", "replay:"})
  void aMissingPortOrFileIsToldAtOnce(String scheme) {
    try (Amplifier amplifier = Amplifiers.of(scheme + folder.resolve("gone"), PROFILE)) {
      assertThatThrownBy(() -> amplifier.listen(new Received()))
          .isInstanceOf(IOException.class)
          .hasMessageMatching(".*no (serial port|file|such file).*");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cc3200://127.0.0.1:%1$d?listen=%1$d", "esp32://127.0.0.1:%d"})
  void aBusyPortIsToldAtOnce(String form) throws IOException {
    try (DatagramSocket busy = new DatagramSocket(0, InetAddress.getLoopbackAddress());
        Amplifier amplifier =
            Amplifiers.of(String.format(Locale.ROOT, form, busy.getLocalPort()), PROFILE)) {
      assertThatThrownBy(() -> amplifier.listen(new Received()))
          .isInstanceOf(IOException.class)
          .hasMessageContaining("port " + busy.getLocalPort());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "esp32: | esp32://HOST:3333",
        "esp32:board | esp32://HOST:3333",
        "esp32://board:0 | port \"0\"",
        "esp32://board?coding=gray | offset or signed",
        "esp32://board?order=big | unknown option \"order=big\"",
        "mica2:?channels=6 | mica2:PORT",
        "mica2:COM3?channels=7 | not from 1 to 6",
        "mica2:COM3?motes=1,x | mote \"x\"",
        "hermesd: | hermesd:FILE",
        "replay | replay:FILE"
      })
  void aBadAddressNamesItsFault(String uri, String fault) {
    assertThatThrownBy(() -> Amplifiers.of(uri, PROFILE))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(fault);
  }
}
