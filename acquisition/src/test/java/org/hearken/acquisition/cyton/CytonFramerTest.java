package org.hearken.acquisition.cyton;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class CytonFramerTest {
  /** Laid out by hand from the maker's table, not by the emulator. */
  private static byte[] packet(int counter, int firstChannel) {
    byte[] packet = new byte[33];
    packet[0] = (byte) 0xA0;
    packet[1] = (byte) counter;
    packet[2] = (byte) (firstChannel >> 16);
    packet[3] = (byte) (firstChannel >> 8);
    packet[4] = (byte) firstChannel;
    packet[32] = (byte) 0xC1;
    return packet;
  }

  @Test
  void countsAreSignedAndBigEndian() {
    for (int counts : new int[] {0, 1, -1, 0x123456, -8_388_608, 8_388_607}) {
      assertThat(CytonWire.counts(packet(0, counts), 0)).isEqualTo(counts);
    }
  }

  @Test
  void noiseBetweenPacketsIsCountedAndCostsNone() {
    for (int seed = 0; seed < 40; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      List<Integer> sent = new ArrayList<>();
      int stretches = 0;
      for (int n = 0; n < 600; n++) {
        sent.add(random.nextInt(-8_000_000, 8_000_000));
        line.writeBytes(packet(n, sent.get(n)));
        if (n > 0 && n < 590 && random.nextInt(10) == 0) {
          byte[] noise = new byte[1 + random.nextInt(80)];
          random.nextBytes(noise);
          // Half of it begins as a packet does.
          noise[0] = random.nextBoolean() ? (byte) 0xA0 : noise[0];
          line.writeBytes(noise);
          stretches++;
        }
      }
      List<Integer> found = new ArrayList<>();
      AtomicInteger garbage = new AtomicInteger();
      CytonFramer framer =
          new CytonFramer(
              packet -> found.add(CytonWire.counts(packet, 0)), garbage::incrementAndGet);
      byte[] bytes = line.toByteArray();
      for (int at = 0; at < bytes.length; ) {
        int count = Math.min(bytes.length - at, 1 + random.nextInt(200));
        framer.accept(Arrays.copyOfRange(bytes, at, at + count), count);
        at += count;
      }
      assertThat(found).as("seed " + seed).isEqualTo(sent);
      assertThat(garbage).hasValue(stretches);
    }
  }

  @Test
  void pureNoiseGivesNoPacket() {
    byte[] noise = new byte[2_000_000];
    new SplittableRandom(1).nextBytes(noise);
    List<byte[]> found = new ArrayList<>();
    new CytonFramer(found::add, () -> {}).accept(noise, noise.length);
    assertThat(found).isEmpty();
  }
}
