package org.hearken.acquisition.hermesd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hearken.acquisition.hermesd.HermesBits.READINGS;
import static org.hearken.acquisition.hermesd.HermesBits.frames;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.hearken.acquisition.Lead;
import org.hearken.acquisition.LinkHealth;
import org.hearken.acquisition.Montage;
import org.hearken.acquisition.Received;
import org.hearken.acquisition.link.FrameBlocks;
import org.hearken.acquisition.link.LinkCounts;
import org.hearken.acquisition.link.LinkDamage;
import org.hearken.acquisition.link.Readings;
import org.junit.jupiter.api.Test;

class HermesFramerTest {
  private record Decoded(Received sink, LinkHealth link) {}

  @Test
  void theEmulatorWritesTheDescribedBits() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new HermesEmulator(READINGS, LinkDamage.NONE, 13).send(out, 99, Double.POSITIVE_INFINITY);

    assertThat(out.toByteArray()).isEqualTo(HermesBits.packed(frames(READINGS, 99).substring(13)));
  }

  /** Samples of 0x555 and 0xAAA are full of false sync words. */
  @Test
  void locksOnFromAnyBitAndCountsNothingForIt() {
    for (Readings readings :
        List.of(
            READINGS, (c, n) -> 0, (c, n) -> 0x555, (c, n) -> (c + n) % 2 == 0 ? -0x556 : 0x2AA)) {
      String bits = frames(readings, 64).toString();
      for (int start = 0; start <= 800; start++) {
        Decoded decoded = decode(bits.substring(start), start);

        assertThat(decoded.link)
            .extracting(LinkHealth::packets, LinkHealth::lost, LinkHealth::corrupt)
            .containsExactly(64L - (start + 49) / 50, 0L, 0L);
        assertThat(decoded.sink.frames()).isEqualTo(start == 0 ? 4 : 3);
        decoded.sink.assertHolds(readings, start == 0 ? 0 : 1);
      }
    }
  }

  @Test
  void anyWrongBitCostsItsFrameAndNoOther() {
    for (int bit = 0; bit < 50; bit++) {
      StringBuilder bits = frames(READINGS, 64);
      for (int frame : new int[] {20, 22}) {
        bits.setCharAt(frame * 50 + bit, (char) (bits.charAt(frame * 50 + bit) ^ 1));
      }
      Decoded decoded = decode(bits, bit);

      assertThat(decoded.link)
          .extracting(LinkHealth::packets, LinkHealth::lost, LinkHealth::corrupt)
          .containsExactly(62L, 2L, 2L);
      assertThat(decoded.sink.gaps).containsExactly(new Received.Span(1, 1));
      assertThat(decoded.sink.row(4)[1]).isEqualTo(READINGS.counts(4, 0));
      assertThat(decoded.sink.row(5)[1]).isEqualTo(READINGS.counts(5, 1));
      decoded.sink.assertHolds(READINGS, 0);
    }
  }

  @Test
  void missingFramesAreCountedByTheCounter() {
    for (int missing = 1; missing < 16; missing++) {
      Decoded decoded = decode(frames(READINGS, 96).delete(30 * 50, (30 + missing) * 50), missing);

      assertThat(decoded.link)
          .extracting(LinkHealth::lost, LinkHealth::corrupt)
          .containsExactly((long) missing, 0L);
      assertThat(decoded.sink.frames()).isEqualTo(6);
      decoded.sink.assertHolds(READINGS, 0);
    }
  }

  @Test
  void afterASlipOrNoiseOnlyTheFramesThatItTouchedAreLost() {
    int undetectable = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      int at = 900 + random.nextInt(800);
      int replaced = seed % 3 == 0 ? random.nextInt(3000) : seed % 3 == 1 ? random.nextInt(50) : 0;
      int noise = seed % 3 == 0 ? replaced : seed % 3 == 1 ? 0 : random.nextInt(700);
      StringBuilder bits =
          frames(READINGS, 128).replace(at, at + replaced, HermesBits.noise(random, noise));
      String hit = bits.substring(at / 50 * 50, at / 50 * 50 + 50);
      if (HermesBits.passesEveryCheck(hit) && !hit.equals(HermesBits.frame(READINGS, at / 50))) {
        // Seven bits of checksum now and then fit by chance.
        undetectable++;
        continue;
      }
      Decoded decoded = decode(bits, seed);

      assertThat(decoded.link.lost())
          .as("seed %d", seed)
          .isLessThanOrEqualTo((at + replaced) / 50 - at / 50 + 1);
      assertThat(decoded.link.packets() + decoded.link.lost()).as("seed %d", seed).isEqualTo(128);
      assertThat(decoded.link.corrupt()).isGreaterThanOrEqualTo(noise / 50 - 1);
      decoded.sink.assertHolds(READINGS, 0);
    }
    assertThat(undetectable).isLessThan(3);
  }

  /** A second of noise holds about six frames that pass every check of their own. */
  @Test
  void noiseAloneGivesNoFrames() {
    byte[] noise = new byte[3_000_000];
    new Random(1).nextBytes(noise);
    LinkCounts counts = new LinkCounts(1);
    HermesFramer framer = new HermesFramer((frame, missed) -> {}, counts);
    framer.accept(noise);
    framer.end();

    assertThat(counts.health(false, 0))
        .extracting(LinkHealth::packets, LinkHealth::corrupt)
        .containsExactly(0L, 480_000L);
  }

  /** In pieces of seeded sizes. */
  private static Decoded decode(CharSequence bits, int seed) {
    Received sink = new Received();
    sink.begin(new Montage(30_000, Collections.nCopies(32, new Lead("Ch", "uV", 1, 1))));
    LinkCounts counts = new LinkCounts(1);
    FrameBlocks blocks = new FrameBlocks(sink, 32, 100);
    HermesFramer framer = new HermesFramer(new HermesSamples(blocks), counts);
    byte[] bytes = HermesBits.packed(bits);
    Random random = new Random(seed);
    for (int from = 0, to; from < bytes.length; from = to) {
      to = Math.min(bytes.length, from + 1 + random.nextInt(30));
      framer.accept(Arrays.copyOfRange(bytes, from, to));
    }
    framer.end();
    blocks.flush();
    return new Decoded(sink, counts.health(false, 0));
  }
}
