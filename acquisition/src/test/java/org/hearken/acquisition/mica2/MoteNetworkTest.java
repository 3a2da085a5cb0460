package org.hearken.acquisition.mica2;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.hearken.acquisition.LinkHealth;
import org.hearken.acquisition.Received;
import org.hearken.acquisition.link.LinkCounts;
import org.hearken.acquisition.link.Readings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MoteNetworkTest {
  private static final Readings READINGS = Received.scrambled(8);

  private final Received sink = new Received();
  private final LinkCounts counts = new LinkCounts(30);
  private MoteNetwork network = network("channels=6");
  private int channels = 6;

  /**
   * 65,536 is a multiple of neither 40 nor 3, 5 or 6, so a wrap falls in mid-packet and mid-frame.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void readingsKeepTheirChannelsFromMidStreamThroughLossAndWraps(int each) {
    channels = each;
    network = network("channels=" + each);
    Random random = new Random(each);
    long lost = 0;
    for (int n = 1601; n < 3600; n++) {
      for (int mote = 0; mote < 2; mote++) {
        if (n > 1601 && n < 3599 && (n == 1638 || random.nextInt(20) == 0)) {
          lost++;
        } else {
          send(mote, n, n);
        }
      }
    }
    network.finish();

    long first = (1601L * 40 + each - 1) / each;
    assertThat(link().lost()).isEqualTo(lost);
    assertThat(sink.frames()).isEqualTo(3600 * 40 / each - first);
    assertThat(sink.gaps.stream().mapToLong(Received.Span::frames).sum())
        .isLessThanOrEqualTo(lost * (40 / each + 2));
    sink.assertHolds(READINGS, first);
  }

  @Test
  void aSilentMoteHoldsNobodyUpAndComesBackInItsPlace() {
    for (int n = 0; n < 2400; n++) {
      send(0, n, n);
      if (n < 90 || n >= 2100) {
        send(1, n, n);
      }
      if (n == 2000) {
        assertThat(sink.frames()).isGreaterThan(1900 * 40 / 6);
      }
    }

    assertThat(link().lost()).isEqualTo(2010);
    assertThat(sink.frames()).isEqualTo(16_000);
    assertThat(sink.gaps.stream().mapToLong(Received.Span::frames).sum()).isEqualTo(2010 * 40 / 6);
    sink.assertHolds(READINGS, 0);
  }

  @Test
  void aRepeatIsDroppedAndARestartIsABreakNotALoss() {
    IntStream.range(0, 90).forEach(n -> send(0, n, n));
    send(0, 89, 90);
    IntStream.range(0, 3).forEach(n -> send(0, n, 91 + n));

    assertThat(link()).extracting(LinkHealth::packets, LinkHealth::lost).containsExactly(93L, 0L);
    assertThat(sink.gaps).containsExactly(new Received.Span(600, 0));
    sink.assertHolds((channel, frame) -> READINGS.counts(channel, frame % 600), 0);
  }

  @Test
  void aMoteThatComesAfterTheStartIsAStranger() {
    IntStream.range(0, 90).forEach(n -> send(0, n, n));
    send(1, 90, 90);

    assertThat(link().foreign()).isOne();
    assertThat(sink.montage().leads()).hasSize(6);
  }

  @Test
  void aNamedMoteMayComeLateAndAnUnnamedOneNever() {
    network = network("motes=1,2");
    for (int n = 0; n < 300; n++) {
      send(0, n, n);
      send(2, n, n);
      if (n >= 150) {
        send(1, n, n);
      }
    }
    network.finish();

    assertThat(link()).extracting(LinkHealth::lost, LinkHealth::foreign).containsExactly(0L, 300L);
    // It shares no clock with the other, so it is placed to within a packet.
    int[] late = sink.row(6);
    assertThat(late.length).isBetween(2000, 2007);
    assertThat(Arrays.copyOfRange(late, late.length - 1000, late.length))
        .isEqualTo(IntStream.range(1000, 2000).map(n -> READINGS.counts(6, n)).toArray());
  }

  private MoteNetwork network(String options) {
    return new MoteNetwork(Mica2Address.parse("mica2:COM3?" + options), sink, counts);
  }

  private LinkHealth link() {
    return counts.health(false, 0);
  }

  /** The time is in packets. */
  private void send(int mote, int number, int time) {
    byte[] readings = new byte[40];
    for (int i = 0, k = number * 40; i < 40; i++, k++) {
      readings[i] = (byte) (128 + READINGS.counts(mote * channels + k % channels, k / channels));
    }
    long nanos = time * 1_000_000_000L / 30;
    network.accept(new MotePacket(mote + 1, (number + 1) * 40 % 65_536, readings), nanos);
    network.pass(nanos);
  }
}
