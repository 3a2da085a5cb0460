package org.hearken.acquisition.cc3200;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hearken.acquisition.Received.await;

import java.io.IOException;
import java.net.BindException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.hearken.acquisition.simulation.Audiogram;
import org.hearken.acquisition.simulation.LinkFaults;
import org.hearken.acquisition.simulation.SimulatedPatient;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class Cc3200EmulatorTest {
  private final Cc3200Emulator.Builder builder =
      Cc3200Emulator.builder(new SimulatedPatient(Audiogram.flat(0, 0), 1));
  private DatagramSocket socket;
  private Cc3200Emulator emulator;

  @BeforeEach
  void open() throws IOException {
    socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    socket.setSoTimeout(60_000);
  }

  @AfterEach
  void close() throws IOException {
    socket.close();
    if (emulator != null) {
      emulator.close();
    }
  }

  @Test
  void sendsToItsDefaultDestinationNoFasterThanItsSpeedUntilItsTimeIsUp() throws Exception {
    long start = System.nanoTime();
    emulator = builder.sendTo(socket.getLocalPort()).speed(2).seconds(0.8).start();
    for (int i = 0; i < 49; i++) {
      assertThat(receive().getLength()).isEqualTo(1024);
    }
    assertThat(System.nanoTime() - start).isGreaterThanOrEqualTo(400_000_000);
    emulator.awaitEnd();
    assertThat(emulator.tally().fromBoard()).isEqualTo(49);
  }

  @Test
  void inLockstepAnAnsweringDriverNeverRunsDryAndGetsEmulatedTimes() throws Exception {
    startLockstep();
    send(36);
    long previous = exchange();
    for (int i = 0; i < 2000; i++) {
      long now = exchange();
      assertThat(now - previous).isEqualTo(16_000_000);
      previous = now;
    }
    assertThat(ByteBuffer.wrap(receive().getData()).order(ByteOrder.LITTLE_ENDIAN).getShort(2))
        .isBetween((short) 990, (short) 1010);
    assertThat(emulator.tally().underruns()).isZero();
    assertThat(emulator.tally().overruns()).isZero();
    assertThat(emulator.tally().queuedMs()).isBetween(440.0, 600.0);
  }

  @Test
  void inLockstepItWaitsForTheReceiver() throws Exception {
    startLockstep();
    send(1);
    for (int i = 0; i < 4; i++) {
      receive();
    }
    socket.setSoTimeout(200);
    assertThatThrownBy(this::receive).isInstanceOf(SocketTimeoutException.class);
    socket.setSoTimeout(60_000);
    emulator.linkClock().handled();
    assertThat(receive().getLength()).isEqualTo(1024);
  }

  @Test
  void lostDatagramsLeaveGapsInTheArrivalTimesAndRunAOneForOneSenderDry() throws Exception {
    builder.faults(new LinkFaults(0.02, 30, 0, 0));
    startLockstep();
    send(36);
    long first = exchange();
    long last = first;
    for (int i = 0; i < 2000; i++) {
      last = exchange();
    }
    Tally tally = emulator.tally();
    assertThat(first % 16_000_000).isEqualTo(14_000_000);
    assertThat((last - first) / 16_000_000 - 2000)
        .isBetween(20L, 65L)
        .isCloseTo(tally.lostFromBoard(), within(2L));
    assertThat(tally.lostToBoard()).isBetween(20L, 65L);
    assertThat(tally.underruns()).isPositive();
  }

  @Test
  void aLinkThatIsDownLosesEverythingAtNoMoreThanRealTime() throws Exception {
    long start = System.nanoTime();
    startLockstep();
    emulator.setLinkUp(false);
    send(36);
    await(() -> emulator.tally().lostToBoard() == 36 && emulator.tally().seconds() > 0.2);
    assertThat(emulator.tally().seconds()).isLessThan((System.nanoTime() - start) / 1e9);
    assertThat(emulator.tally().mostQueuedMs()).isZero();

    emulator.setLinkUp(true);
    send(1);
    for (int i = 0; i < 4; i++) {
      receive();
    }
    emulator.setLinkUp(false);
    emulator.linkClock().handled();
    await(() -> emulator.tally().lostFromBoard() >= 5);
    Tally tally = emulator.tally();
    assertThat(tally.fromBoard() - tally.lostFromBoard()).isLessThanOrEqualTo(5);
  }

  @Test
  void closingFreesThePortAndABusyPortIsRefused() throws Exception {
    emulator = builder.start();
    builder.port(emulator.port());
    assertThatThrownBy(builder::start).isInstanceOf(BindException.class);
    emulator.close();
    emulator.awaitEnd();
    emulator = builder.start();
  }

  @Test
  void aBoundEmulatorIsSilentUntilSwitchedOn() throws IOException {
    emulator = builder.sendTo(socket.getLocalPort()).speed(10).bind();
    socket.setSoTimeout(200);
    assertThatThrownBy(this::receive).isInstanceOf(SocketTimeoutException.class);
    socket.setSoTimeout(60_000);
    emulator.switchOn();
    assertThat(receive().getPort()).isEqualTo(emulator.port());
  }

  @Test
  void endlessSpeedNeedsLockstep() {
    assertThatThrownBy(() -> builder.speed(Double.POSITIVE_INFINITY).start())
        .hasMessage("The speed must be from 0.01 to 1000, not Infinity");
  }

  private void startLockstep() throws IOException {
    emulator = builder.lockstep(true).speed(Double.POSITIVE_INFINITY).start();
  }

  /** Takes one datagram as a driver does, answers it, and returns its arrival time. */
  private long exchange() throws IOException {
    receive();
    long arrival = emulator.linkClock().arrivalNanos();
    send(1);
    emulator.linkClock().handled();
    return arrival;
  }

  private void send(int datagrams) throws IOException {
    byte[] audio = EmulatedBoardTest.steady(1000, 0);
    for (int i = 0; i < datagrams; i++) {
      socket.send(
          new DatagramPacket(audio, audio.length, socket.getLocalAddress(), emulator.port()));
    }
  }

  private DatagramPacket receive() throws IOException {
    DatagramPacket packet = new DatagramPacket(new byte[2048], 2048);
    socket.receive(packet);
    return packet;
  }
}
