package org.hearken.acquisition.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hearken.acquisition.Received.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.hearken.acquisition.Amplifier;
import org.hearken.acquisition.Capabilities;
import org.hearken.acquisition.Device;
import org.hearken.acquisition.DeviceProfile;
import org.hearken.acquisition.ImpedanceDivider;
import org.hearken.acquisition.Lead;
import org.hearken.acquisition.LinkHealth;
import org.hearken.acquisition.Received;
import org.hearken.acquisition.TriggeredDevice;
import org.hearken.acquisition.link.VirtualCable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every amplifier promises, tried through its address against its emulator. */
@Timeout(120)
class AmplifierContractTest {
  private static final DeviceProfile PROFILE =
      new DeviceProfile("Test", 413.2, 1, -66, -40, new ImpedanceDivider(0.5, 20));

  private static final int FRAMES = 320;

  private record Published(int leads, int rateHz, double stepUv, String shortfalls) {}

  /** The makers' figures. A kind that is not here is held to all the rest. */
  private static final Map<String, Published> PUBLISHED =
      Map.of(
          "cc3200", new Published(2, 16000, 0.01261, "[]"),
          "cyton", new Published(9, 250, 0.02235, "[]"),
          "esp32", new Published(16, 25000, 0.195, "[BAND, NO_TRIGGER]"),
          "mica2", new Published(12, 200, 58.6, "[RESOLUTION, NO_TRIGGER]"),
          "hermesd", new Published(32, 30000, 1.5, "[RESOLUTION, NO_TRIGGER]"),
          "replay", new Published(1, 200, 0.02235, "[NO_TRIGGER]"));

  @TempDir Path folder;

  static Stream<String> schemes() {
    return Amplifiers.providers().stream().map(DeviceProvider::scheme);
  }

  @Test
  void aProviderIsFoundWithoutBeingListedAndNoSchemeIsTakenTwice() {
    assertThat(schemes())
        .containsAll(PUBLISHED.keySet())
        .contains("madeup")
        .doesNotHaveDuplicates();
    assertThatThrownBy(() -> Amplifiers.of("telepathy:", PROFILE))
        .hasMessage(
            "not a device address; it begins with madeup:, cc3200:, cyton:, esp32:, mica2:, hermesd: or replay:");
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void declaresItselfStreamsAndStops(String scheme) throws Exception {
    DeviceProvider provider = Amplifiers.provider(scheme).orElseThrow();
    Received sink = new Received();
    try (EmulatedDevice emulated = emulator(provider)) {
      Amplifier amplifier = Amplifiers.of(emulated.uri(), PROFILE);
      Capabilities able = amplifier.capabilities();
      try (amplifier) {
        assertThat(amplifier instanceof Device).isEqualTo(able.shortfalls().isEmpty());
        assertThat(Amplifiers.has(emulated.uri(), DeviceProvider.Trait.OWN_OUTPUT))
            .isEqualTo(able.onsets() == Capabilities.Timing.LOOPBACK);
        assertThat(provider.soundOutput(emulated.uri()).isPresent())
            .isEqualTo(amplifier instanceof TriggeredDevice);
        assertThat(amplifier.health().state()).isEqualTo(LinkHealth.State.WAITING);
        amplifier.listen(sink);
        emulated.sender().send();
        await(() -> sink.frames() >= FRAMES);
        if (Amplifiers.has(emulated.uri(), DeviceProvider.Trait.FILE)) {
          await(sink::hasEnded);
        }
      }
      sink.seal();
      amplifier.close();

      assertThat(amplifier.health().packets()).isPositive();
      assertThat(amplifier.health())
          .extracting(LinkHealth::corrupt, LinkHealth::foreign, LinkHealth::overflowed)
          .containsOnly(0L);
      assertThat(sink.montage().leads()).extracting(Lead::label).doesNotHaveDuplicates();
      double stepUv = sink.montage().leads().get(0).perCount();
      if (able.stepUv() > 0) {
        assertThat(stepUv).isCloseTo(able.stepUv(), withinPercentage(0.02));
      }
      Published published = PUBLISHED.get(scheme);
      if (published != null) {
        assertThat(able.shortfalls()).hasToString(published.shortfalls());
        assertThat(sink.montage().rateHz()).isEqualTo(published.rateHz());
        assertThat(sink.montage().leads()).hasSize(published.leads());
        assertThat(stepUv).isCloseTo(published.stepUv(), withinPercentage(0.02));
      }
      if (emulated.readings() != null) {
        assertThat(sink.frames()).isEqualTo(FRAMES);
        assertThat(sink.gaps).allMatch(gap -> gap.frames() == 0);
        sink.assertHolds(emulated.readings(), 0);
      }
    }
    assertThat(sink.breaches).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void itsFormMakesAnAddressThatItsDriverTakes(String scheme) {
    DeviceProvider provider = Amplifiers.provider(scheme).orElseThrow();
    String address = provider.address(field -> field.check(field.initial()).orElse("localhost"));
    assertThat(provider.fields()).extracting(AddressField::id).doesNotHaveDuplicates();
    assertThat(Amplifiers.of(scheme + ":" + address, PROFILE).health().packets()).isZero();
  }

  private EmulatedDevice emulator(DeviceProvider provider) throws IOException {
    assumeTrue(
        !provider.fields().contains(AddressField.SERIAL_PORT) || VirtualCable.available(),
        "socat is not installed");
    return provider.emulator(folder, FRAMES);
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
