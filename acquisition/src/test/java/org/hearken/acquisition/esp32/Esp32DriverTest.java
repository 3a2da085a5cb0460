package org.hearken.acquisition.esp32;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hearken.acquisition.Received.await;

import java.io.IOException;
import java.net.BindException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Random;
import org.hearken.acquisition.LinkHealth;
import org.hearken.acquisition.Received;
import org.hearken.acquisition.link.LinkDamage;
import org.hearken.acquisition.link.Readings;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class Esp32DriverTest {
  private static final InetAddress HERE = InetAddress.getLoopbackAddress();

  private final Received sink = new Received();
  private int port;

  @ParameterizedTest
  @CsvSource({
    "'', -32767, 32639",
    "?coding=signed, 1, -129",
    "?endian=big, -32512, -1",
    "?coding=signed&endian=big, 256, 32767"
  })
  void readsWordsAsItsSettingsSay(String options, int first, int last) throws Exception {
    byte[] bytes = new byte[1024];
    bytes[0] = 1;
    bytes[1022] = 0x7F;
    bytes[1023] = (byte) 0xFF;
    try (Esp32Driver driver = listening(options);
        DatagramSocket board = new DatagramSocket(0, HERE)) {
      board.send(new DatagramPacket(bytes, bytes.length, HERE, port));
      await(() -> sink.frames() == 32);
      assertThat(driver.health().packets()).isOne();
    }
    assertThat(sink.row(0)[0]).isEqualTo(first);
    assertThat(sink.row(15)[31]).isEqualTo(last);
  }

  /** In bursts that any system's socket buffer holds, so that a busy machine only slows it. */
  @Test
  void tenThousandDatagramsArriveSampleForSample() throws Exception {
    Readings ramps = (channel, frame) -> (short) (frame * (2 * channel + 1) + (frame >> 16));
    try (Esp32Driver driver = listening("")) {
      for (int sent = 0; sent < 10_000; sent += 50) {
        int before = sent;
        new Esp32Emulator(
                Esp32Wire.USUAL,
                (channel, frame) -> ramps.counts(channel, frame + 32L * before),
                LinkDamage.NONE)
            .send(port, 50, Double.POSITIVE_INFINITY);
        await(() -> driver.health().packets() == before + 50);
      }
      assertThat(driver.arrivalIntervals().orElseThrow().stream().mapToLong(n -> n).sum())
          .isEqualTo(9_999);
    }
    assertThat(sink.frames()).isEqualTo(320_000);
    sink.assertHolds(ramps, 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void garbageIsCountedAndAStrangerIgnored(int seed) throws Exception {
    Random random = new Random(seed);
    ByteBuffer good = ByteBuffer.allocate(41 * 1024).order(ByteOrder.LITTLE_ENDIAN);
    long[] sent = new long[3];
    try (Esp32Driver driver = listening("");
        DatagramSocket board = new DatagramSocket(0, HERE);
        DatagramSocket stranger = stranger()) {
      for (int n = 0; n < 40; n++) {
        int kind = random.nextInt(3);
        int[] wrong = {0, 1023, 1025, 2048, random.nextInt(1024)};
        byte[] bytes = new byte[kind == 1 ? wrong[random.nextInt(wrong.length)] : 1024];
        random.nextBytes(bytes);
        (kind == 2 ? stranger : board).send(new DatagramPacket(bytes, bytes.length, HERE, port));
        good.put(bytes, 0, kind == 0 ? 1024 : 0);
        sent[kind]++;
      }
      await(
          () ->
              driver.health().packets() + driver.health().corrupt() + driver.health().foreign()
                  == 40);
      assertThat(driver.health())
          .extracting(LinkHealth::packets, LinkHealth::corrupt, LinkHealth::foreign)
          .containsExactly(sent[0], sent[1], sent[2]);
    }
    assertThat(sink.frames()).isEqualTo(32 * sent[0]);
    sink.assertHolds((channel, frame) -> good.getChar((int) frame * 32 + 2 * channel) - 32_768, 0);
  }

  private static DatagramSocket stranger() throws IOException {
    try {
      return new DatagramSocket(0, InetAddress.getByName("127.0.0.2"));
    } catch (BindException e) {
      return Assumptions.abort("This system has only one loopback address");
    }
  }

  private Esp32Driver listening(String options) throws IOException {
    try (DatagramSocket free = new DatagramSocket(0, HERE)) {
      port = free.getLocalPort();
    }
    Esp32Driver driver = new Esp32Driver(Esp32Address.parse("esp32://127.0.0.1:" + port + options));
    driver.listen(sink);
    return driver;
  }
}
