package org.hearken.acquisition.cc3200;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.SplittableRandom;
import org.hearken.acquisition.cc3200.EmulatedBoard.Datagram;
import org.hearken.acquisition.simulation.LinkFaults;
import org.hearken.acquisition.simulation.Range;
import org.jspecify.annotations.Nullable;

/** The emulator's loop: moves datagrams between socket, link and board as emulated time passes. */
final class Emulation {
  private final DatagramChannel channel;
  private final EmulatedBoard board;
  private final FaultyLink<Datagram> toBoard;
  private final FaultyLink<Datagram> fromBoard;
  private final @Nullable Lockstep lockstep;
  private final boolean losesAll;
  private final ByteBuffer incoming = ByteBuffer.allocateDirect(EmulatedBoard.RECEIVE_BYTES);
  private volatile double speed = 1;
  private volatile boolean linkUp = true;
  private volatile Tally tally;

  Emulation(
      DatagramChannel channel,
      EmulatedBoard board,
      LinkFaults faults,
      SplittableRandom random,
      @Nullable Lockstep lockstep) {
    this.channel = channel;
    this.board = board;
    this.lockstep = lockstep;
    toBoard = new FaultyLink<>(faults, random.split());
    fromBoard = new FaultyLink<>(faults, random.split());
    losesAll = faults.loss() == 1;
    tally = Tally.of(0, board, toBoard, fromBoard);
  }

  /** Runs until emulated time reaches {@code endNanos}, or the thread is interrupted. */
  void run(long endNanos) throws IOException, InterruptedException {
    EmulatedTime time = new EmulatedTime(lockstep == null);
    for (long now = Cc3200Wire.DATAGRAM_NANOS; now <= endNanos; now += Cc3200Wire.DATAGRAM_NANOS) {
      time.advanceTo(now, this::allowedSpeed);
      tick(now);
      while (fromBoard.nextDueNanos() < now + Cc3200Wire.DATAGRAM_NANOS) {
        long due = fromBoard.nextDueNanos();
        time.advanceTo(due, this::allowedSpeed);
        deliver(due);
      }
    }
  }

  private void tick(long now) throws IOException {
    while (channel.receive(incoming.clear()) instanceof InetSocketAddress sender) {
      byte[] bytes = new byte[incoming.flip().remaining()];
      incoming.get(bytes);
      toBoard.send(new Datagram(bytes, sender), now);
    }
    if (!linkUp) {
      toBoard.loseAll();
    }
    while (toBoard.nextDueNanos() <= now) {
      board.receive(toBoard.take());
    }
    board.tick().ifPresent(datagram -> fromBoard.send(datagram, now));
    if (!linkUp) {
      fromBoard.loseAll();
    }
    tally = Tally.of(now, board, toBoard, fromBoard);
  }

  private void deliver(long now) throws IOException, InterruptedException {
    Datagram datagram = fromBoard.take();
    if (lockstep != null) {
      lockstep.announce(now);
    }
    ByteBuffer bytes = ByteBuffer.wrap(datagram.bytes());
    while (channel.send(bytes, datagram.peer()) == 0) {
      Thread.sleep(1);
    }
  }

  /** A receiver that gets nothing cannot hold the emulator back, and times silence by the wall. */
  private double allowedSpeed() {
    boolean unheard = !linkUp || losesAll || !board.hasDestination();
    return lockstep != null && unheard ? Math.min(1, speed) : speed;
  }

  void setSpeed(double speed) {
    double most = lockstep == null ? 1000 : Double.POSITIVE_INFINITY;
    this.speed = Range.require("The speed", speed, 0.01, most);
  }

  void setLinkUp(boolean linkUp) {
    this.linkUp = linkUp;
    if (lockstep != null) {
      lockstep.setCut(!linkUp);
    }
  }

  Tally tally() {
    return tally;
  }
}
