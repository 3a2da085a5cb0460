package org.hearken.acquisition.cc3200;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hearken.acquisition.UnitMode;
import org.hearken.acquisition.cc3200.EmulatedBoard.Datagram;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EmulatedBoardTest {
  private static final InetSocketAddress PC =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 1);

  private double eegUv;
  private int heardLeft;
  private int heardRight;
  private final AnalogCircuit circuit =
      new AnalogCircuit(
          (left, right, frames, uv) -> {
            heardLeft = left[0];
            heardRight = right[0];
            Arrays.fill(uv, eegUv);
          },
          new SplittableRandom(1));
  private final EmulatedBoard board = new EmulatedBoard(circuit, PC);

  @BeforeEach
  void fillTheRecordRing() {
    assertThat(board.tick()).isEmpty();
  }

  @Test
  void playsNothingUntilThirtyDatagramsHaveGathered() {
    sendNumbered(1, 29);
    assertThat(played(40)).containsOnly(0);
    sendNumbered(30, 30);
    assertThat(played(4)).containsExactly(0, 1, 2, 3);
  }

  @Test
  void anUnderrunWaitsForTheWatermarkAgain() {
    sendNumbered(1, 30);
    assertThat(played(33)).endsWith(29, 30, 0, 0);
    sendNumbered(31, 59);
    assertThat(played(5)).containsOnly(0);
    sendNumbered(60, 60);
    assertThat(played(3)).containsExactly(0, 31, 32);
    assertThat(board.ring().underruns()).isEqualTo(1);
  }

  @Test
  void anOverrunLosesOneWholeRing() {
    sendNumbered(1, 69);
    assertThat(board.ring().overruns()).isZero();
    sendNumbered(70, 105);
    assertThat(played(38)).startsWith(0, 71, 72).endsWith(105, 0, 0);
    assertThat(board.ring().overruns()).isEqualTo(1);
  }

  @Test
  void aTotalThatIsNoMultipleOf512ReplaysTheRing() {
    sendNumbered(1, 30);
    board.receive(new Datagram(new byte[100], PC));
    assertThat(played(144)).endsWith(1, 2, 3);
    assertThat(board.ring().underruns()).isZero();
  }

  @Test
  void runsDryInStepsOfHalfADatagram() {
    sendNumbered(1, 30);
    board.receive(new Datagram(Arrays.copyOf(steady(1000, 0), 512), PC));
    played(31);
    assertThat(channel(next(), 1).getAverage()).isCloseTo(500, within(1.0));
  }

  @Test
  void answersWhoeverSentLast() {
    InetSocketAddress other = new InetSocketAddress(InetAddress.getLoopbackAddress(), 2);
    assertThat(next().peer()).isEqualTo(PC);
    board.receive(new Datagram(new byte[0], other));
    assertThat(next().peer()).isEqualTo(other);
  }

  @Test
  void theLeftEarIsFirstAndTheLoopBackIsTheSumWithTwoCountsOfNoise() {
    Datagram back = playSteady(1000, -300);
    assertThat(List.of(heardLeft, heardRight)).containsExactly(1000, -300);
    double[] loopBack = samples(back, 1);
    assertThat(Math.sqrt(Arrays.stream(loopBack).map(v -> (v - 700) * (v - 700)).sum() / 256))
        .isCloseTo(2, within(0.3));
  }

  @Test
  void theEegIsBiasedScaledAndClipped() {
    double bias = eegCounts(0).getAverage();
    assertThat(bias).isGreaterThan(100);
    assertThat(eegCounts(103.3).getAverage() - bias).isCloseTo(8192, within(1.0));
    assertThat(eegCounts(500).getMin()).isEqualTo(32_767);
    assertThat(eegCounts(-500).getMax()).isEqualTo(-32_768);
  }

  @Test
  void inImpedanceModeTheDriveReturnsThroughEachElectrodeAndNothingIsHeard() {
    circuit.setMode(UnitMode.IMPEDANCE);
    circuit.setImpedances(5, 30);
    Datagram back = playSteady(3000, 1000);
    assertThat(channel(back, 0).getAverage()).isCloseTo(800, within(0.5));
    assertThat(channel(back, 1).getAverage()).isCloseTo(400, within(0.5));
    assertThat(List.of(heardLeft, heardRight)).containsOnly(0);
    assertThat(circuit.loudestCounts(UnitMode.IMPEDANCE)).isEqualTo(3000);
    assertThat(circuit.loudestCounts(UnitMode.RECORD)).isZero();
    assertThat(circuit.soundFrames()).isEqualTo(512);
  }

  @Test
  void inTheMarkerWiringOneEarHearsTheLeftOutputAndOnlyTheTagReturns() {
    circuit.setMarkerWiring(true);
    assertThat(channel(playSteady(3000, 1000), 1).getAverage()).isCloseTo(1000, within(0.5));
    assertThat(List.of(heardLeft, heardRight)).containsExactly(0, 3000);
    circuit.setMarkerEar(false);
    next();
    assertThat(List.of(heardLeft, heardRight)).containsExactly(3000, 0);
  }

  private DoubleSummaryStatistics eegCounts(double uv) {
    eegUv = uv;
    next();
    return channel(next(), 0);
  }

  private Datagram playSteady(int left, int right) {
    for (int i = 0; i < 30; i++) {
      board.receive(new Datagram(steady(left, right), PC));
    }
    next();
    return next();
  }

  private void sendNumbered(int first, int last) {
    for (int number = first; number <= last; number++) {
      board.receive(new Datagram(steady(100 * number, 0), PC));
    }
  }

  /** The numbers of the datagrams that the loop-back shows in the next ticks; 0 is silence. */
  private List<Integer> played(int ticks) {
    return IntStream.range(0, ticks)
        .mapToObj(i -> (int) Math.round(channel(next(), 1).getAverage() / 100))
        .toList();
  }

  private Datagram next() {
    return board.tick().orElseThrow();
  }

  static byte[] steady(int left, int right) {
    ByteBuffer bytes = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
    while (bytes.hasRemaining()) {
      bytes.putShort((short) left).putShort((short) right);
    }
    return bytes.array();
  }

  private static DoubleSummaryStatistics channel(Datagram datagram, int channel) {
    return Arrays.stream(samples(datagram, channel)).summaryStatistics();
  }

  private static double[] samples(Datagram datagram, int channel) {
    ByteBuffer bytes = ByteBuffer.wrap(datagram.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    return IntStream.range(0, 256).mapToDouble(i -> bytes.getShort(4 * i + 2 * channel)).toArray();
  }
}
