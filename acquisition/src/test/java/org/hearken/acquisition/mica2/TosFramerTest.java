package org.hearken.acquisition.mica2;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TosFramerTest {
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ");

  private final List<byte[]> frames = new ArrayList<>();
  private int corrupt;
  private final TosFramer framer = new TosFramer(frames::add, () -> corrupt++);

  @Test
  void theCrcIsXmodem() {
    assertThat(TosFramer.crc("123456789".getBytes(StandardCharsets.US_ASCII), 9)).isEqualTo(0x31C3);
  }

  /** Captured from motes and posted to the tinyos-help list; the last is the tutorial's, framed. */
  @ParameterizedTest
  @CsvSource({
    "7e 42 ff ff 04 7d 5d 04 01 00 0a 00 82 6e 7e, 65535, 4, 01 00 0a 00",
    "7e 42 ff ff 04 7d 5d 04 02 00 0a 00 5e f5 7e, 65535, 4, 02 00 0a 00",
    "7e 42 ff ff 04 7d 5d 04 03 00 0a 00 ea 83 7e, 65535, 4, 03 00 0a 00",
    "7e 42 7d 5e 00 00 7d 5d 04 01 00 96 00 1c 32 7e, 126, 0, 01 00 96 00",
    "7e 42 7d 5e 00 0a 7d 5d 1a 01 00 14 00 01 00 96 03 97 03 97 03 98 03 97 03 96 03 97 03 96 03 96 03 96 03 8e 1b 7e, 126, 10, 01 00 14 00 01 00 96 03 97 03 97 03 98 03 97 03 96 03 97 03 96 03 96 03 96 03"
  })
  void readsAndWritesCapturedFramesAndRefusesAnyWrongBit(
      String hex, int address, int type, String payload) {
    byte[] wire = HEX.parseHex(hex);
    framer.accept(wire, wire.length);
    TosMessage message = TosMessage.parse(frames.get(0), 1).orElseThrow();

    assertThat(corrupt).isZero();
    assertThat(message)
        .extracting(TosMessage::address, TosMessage::type, TosMessage::group)
        .containsExactly(address, type, 0x7D);
    assertThat(message.payload()).isEqualTo(HEX.parseHex(payload));
    assertThat(message.framed(TosFramer.DATA)).isEqualTo(wire);
    assertThat(MotePacket.in(message)).isEmpty();

    for (int bit = 8; bit < 8 * (wire.length - 1); bit++) {
      byte[] damaged = wire.clone();
      damaged[bit / 8] ^= (byte) (1 << bit % 8);
      int before = corrupt;
      framer.accept(damaged, damaged.length);
      assertThat(corrupt).isGreaterThan(before);
    }
    assertThat(frames).hasSize(1);
  }

  @Test
  void theEndOfAnEarlierFrameIsNoFaultAndAnyByteMayBeEscaped() {
    byte[] wire = HEX.parseHex("0a 00 5e f5 7e 7e 42 7d df ff 04 7d 5d 04 01 00 0a 00 82 6e 7e");
    framer.accept(wire, wire.length);

    assertThat(frames).hasSize(1);
    assertThat(corrupt).isZero();
  }

  @Test
  void garbageBetweenFramesIsCountedAndCostsNone() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      byte[] content = new byte[52];
      random.nextBytes(content);
      content[0] = TosFramer.DATA;
      byte[] wire = TosFramer.framed(content);
      byte[] garbage = new byte[2 + random.nextInt(seed % 2 == 0 ? 10 : 1000)];
      random.nextBytes(garbage);
      garbage[garbage.length - 1] = (byte) (seed % 3 == 0 ? 0x7D : 0);
      frames.clear();
      corrupt = 0;
      Stream.of(wire, garbage, wire).forEach(bytes -> framer.accept(bytes, bytes.length));

      assertThat(frames).containsExactly(content, content);
      assertThat(corrupt).isPositive();
    }
  }
}
