package org.hearken.acquisition.mica2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hearken.acquisition.Received.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import org.hearken.acquisition.Received;
import org.hearken.acquisition.link.LinkDamage;
import org.hearken.acquisition.link.Readings;
import org.hearken.acquisition.link.Sent;
import org.hearken.acquisition.link.SerialLine;
import org.hearken.acquisition.link.VirtualCable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class Mica2DriverTest {
  private static final Readings READINGS = Received.scrambled(8);
  private static final double AT_ONCE = Double.POSITIVE_INFINITY;

  @TempDir Path folder;

  private final Received sink = new Received();

  @BeforeEach
  void needsSocat() {
    assumeTrue(VirtualCable.available(), "socat is not installed");
  }

  /** The CRCs are from Python's binascii.crc_hqx. */
  @Test
  void acknowledgesAFrameThatAsksForIt() throws Exception {
    byte[] wire =
        HexFormat.of()
            .parseHex(
                "7e417d5e7d5e000a7d5d2e070128000000050b11171d23292f353b41474d53595f656b71777d5d83898f959ba1a7adb3b9bfc5cbd1d7dde3e9efa9177e");
    ByteArrayOutputStream reply = new ByteArrayOutputStream();
    byte[] expected = HexFormat.of().parseHex("7e407d5e95927e");
    try (VirtualCable cable = new VirtualCable(folder);
        SerialLine station = SerialLine.open(cable.deviceEnd(), 57_600);
        Mica2Driver driver = listening(cable, "channels=4")) {
      station.write(wire);
      byte[] bytes = new byte[64];
      while (reply.size() < expected.length && !Thread.currentThread().isInterrupted()) {
        reply.write(bytes, 0, station.read(bytes));
      }
      assertThat(driver.health().packets()).isOne();
    }

    assertThat(reply.toByteArray()).isEqualTo(expected);
    assertThat(sink.montage().leads().get(3).label()).isEqualTo("Mote 263 ch 4");
    assertThat(sink.frames()).isEqualTo(10);
    sink.assertHolds((channel, frame) -> (int) (4 * frame + channel) * 6 + 5 - 128, 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void garbageAndLossAreCountedAndTheRestIsExact(int seed) throws Exception {
    try (VirtualCable cable = new VirtualCable(folder);
        Mica2Driver driver = listening(cable, "channels=6&motes=1,2,3")) {
      Sent sent;
      try (Mica2Emulator motes =
          new Mica2Emulator(cable.deviceEnd(), 3, 6, READINGS, LinkDamage.NONE)) {
        motes.send(0, 1, AT_ONCE);
        await(() -> driver.health().packets() == 3);
      }
      try (Mica2Emulator motes =
          new Mica2Emulator(cable.deviceEnd(), 3, 6, READINGS, new LinkDamage(0.05, 0.2, seed))) {
        sent = motes.send(1, 89, AT_ONCE);
        await(() -> driver.health().packets() == 3 + sent.packets() - sent.lost());
      }
      try (Mica2Emulator motes =
          new Mica2Emulator(cable.deviceEnd(), 3, 6, READINGS, LinkDamage.NONE)) {
        motes.send(89, 90, AT_ONCE);
        await(() -> sink.frames() == 600);
      }
      assertThat(driver.health().lost()).isPositive().isEqualTo(sent.lost());
      // Garbage that holds a flag counts twice.
      assertThat(driver.health().corrupt()).isBetween(sent.garbage() - 2, 2 * sent.garbage());
    }
    sink.assertHolds(READINGS, 0);
  }

  @Test
  void goesOnAfterBeingUnpluggedWithTheLossInItsPlace() throws Exception {
    VirtualCable first = new VirtualCable(folder);
    try (Mica2Driver driver = listening(first, "channels=4&motes=1")) {
      try (first;
          Mica2Emulator mote =
              new Mica2Emulator(first.deviceEnd(), 1, 4, READINGS, LinkDamage.NONE)) {
        mote.send(0, 10, AT_ONCE);
        await(() -> sink.frames() == 100);
      }
      try (VirtualCable second = new VirtualCable(folder);
          Mica2Emulator mote =
              new Mica2Emulator(second.deviceEnd(), 1, 4, READINGS, LinkDamage.NONE)) {
        for (int n = 30;
            driver.health().packets() < 15 && !Thread.currentThread().isInterrupted();
            n++) {
          mote.send(n, n + 1L, 1);
        }
      }
      assertThat(driver.health().lost()).isGreaterThanOrEqualTo(20);
    }
    assertThat(sink.gaps.get(0).first()).isEqualTo(100);
    sink.assertHolds(READINGS, 0);
  }

  private Mica2Driver listening(VirtualCable cable, String options) throws IOException {
    Mica2Driver driver =
        new Mica2Driver(Mica2Address.parse("mica2:" + cable.pcEnd() + "?" + options));
    driver.listen(sink);
    return driver;
  }
}
