package org.hearken.acquisition.devices;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.hearken.acquisition.Received;
import org.hearken.acquisition.cc3200.Cc3200Emulator;
import org.hearken.acquisition.cyton.CytonEmulator;
import org.hearken.acquisition.cyton.EmulatedRoom;
import org.hearken.acquisition.esp32.Esp32Emulator;
import org.hearken.acquisition.esp32.Esp32Wire;
import org.hearken.acquisition.formats.edf.BdfWriter;
import org.hearken.acquisition.hermesd.HermesEmulator;
import org.hearken.acquisition.link.LinkDamage;
import org.hearken.acquisition.link.Readings;
import org.hearken.acquisition.link.VirtualCable;
import org.hearken.acquisition.mica2.Mica2Emulator;
import org.hearken.acquisition.simulation.Fixtures;
import org.jspecify.annotations.Nullable;

/**
 * A device's emulator, at an address.
 *
 * @param sender is run once the driver listens
 * @param readings what it sends, unless that is a patient's EEG
 */
record Rig(String uri, Sender sender, @Nullable Readings readings, List<Closeable> parts)
    implements Closeable {
  static final int FRAMES = 320;

  private static final double AT_ONCE = Double.POSITIVE_INFINITY;

  /** Sends at least {@link #FRAMES} frames. */
  interface Sender {
    void send() throws IOException;
  }

  static Rig of(String kind, Path folder) throws IOException {
    return switch (kind) {
      case "cc3200" -> cc3200();
      case "cyton" -> cyton(cable(folder));
      case "esp32" -> esp32();
      case "mica2" -> mica2(cable(folder));
      case "hermesd" -> hermes(folder.resolve("capture.bin"));
      case "replay" -> replay(folder.resolve("run.bdf"));
      default -> throw new IllegalArgumentException(kind);
    };
  }

  @Override
  public void close() throws IOException {
    for (Closeable part : parts) {
      part.close();
    }
  }

  private static VirtualCable cable(Path folder) throws IOException {
    assumeTrue(VirtualCable.available(), "socat is not installed");
    return new VirtualCable(folder);
  }

  private static int freePort() throws IOException {
    try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  private static Rig cc3200() throws IOException {
    int ours = freePort();
    Cc3200Emulator unit = Cc3200Emulator.builder(Fixtures.shorted()).sendTo(ours).bind();
    return new Rig(
        "cc3200://127.0.0.1:" + unit.port() + "?listen=" + ours,
        unit::switchOn,
        null,
        List.of(unit));
  }

  private static Rig cyton(VirtualCable cable) throws IOException {
    CytonEmulator board =
        CytonEmulator.start(
            cable.deviceEnd(), new EmulatedRoom(Fixtures.shorted()), CytonEmulator.Quirks.NONE, 10);
    return new Rig("cyton:" + cable.pcEnd(), () -> {}, null, List.of(cable::close, board::close));
  }

  private static Rig esp32() throws IOException {
    int port = freePort();
    Readings readings = Received.scrambled(16);
    Esp32Emulator board = new Esp32Emulator(Esp32Wire.USUAL, readings, LinkDamage.NONE);
    return new Rig(
        "esp32://127.0.0.1:" + port, () -> board.send(port, FRAMES / 32, 1), readings, List.of());
  }

  private static Rig mica2(VirtualCable cable) throws IOException {
    Readings readings = Received.scrambled(8);
    Mica2Emulator motes = new Mica2Emulator(cable.deviceEnd(), 2, 6, readings, LinkDamage.NONE);
    return new Rig(
        "mica2:" + cable.pcEnd() + "?channels=6&motes=1,2",
        () -> motes.send(0, FRAMES * 6 / 40, AT_ONCE),
        readings,
        List.of(motes::close, cable::close));
  }

  private static Rig hermes(Path file) throws IOException {
    Readings readings = Received.scrambled(12);
    try (OutputStream out = Files.newOutputStream(file)) {
      new HermesEmulator(readings, LinkDamage.NONE, 0).send(out, FRAMES * 16L, AT_ONCE);
    }
    return new Rig("hermesd:" + file, () -> {}, readings, List.of());
  }

  private static Rig replay(Path file) throws IOException {
    Readings readings = Received.scrambled(23);
    List<BdfWriter.Signal> signals =
        List.of(new BdfWriter.Signal("Cz", "uV", 187_500, (1 << 23) - 1));
    try (BdfWriter writer =
        BdfWriter.create(file, 200, signals, LocalDateTime.of(2024, 3, 9, 10, 0))) {
      writer.append(
          new int[][] {IntStream.range(0, FRAMES).map(n -> readings.counts(0, n)).toArray()},
          FRAMES);
    }
    return new Rig("replay:" + file, () -> {}, readings, List.of());
  }
}
