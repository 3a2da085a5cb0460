package org.hearken.acquisition.cc3200;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The board's firmware, without a socket or a clock. */
final class EmulatedBoard {
  /** The firmware reads datagrams into a buffer of this size, and loses any more. */
  static final int RECEIVE_BYTES = 16_384;

  private final PlayRing ring = new PlayRing();
  private final AnalogCircuit circuit;
  private final byte[] block = new byte[PlayRing.DMA_BYTES];
  private final ByteBuffer played = ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN);
  private @Nullable InetSocketAddress destination;
  private byte @Nullable [] waiting;

  EmulatedBoard(AnalogCircuit circuit, @Nullable InetSocketAddress destination) {
    this.circuit = circuit;
    this.destination = destination;
  }

  /** Whoever sent last gets the recording from then on. */
  void receive(Datagram datagram) {
    destination = datagram.peer();
    ring.append(datagram.bytes());
  }

  /**
   * Plays and records 16 ms. The firmware sends 1024 bytes once it has counted 2048, so what leaves
   * now is the 16 ms before.
   */
  Optional<Datagram> tick() {
    byte[] bytes = new byte[Cc3200Wire.DATAGRAM_BYTES];
    ByteBuffer recorded = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    while (recorded.hasRemaining()) {
      ring.take(block);
      circuit.convert(played, recorded);
    }
    byte[] leaving = waiting;
    waiting = bytes;
    return leaving == null || destination == null
        ? Optional.empty()
        : Optional.of(new Datagram(leaving, destination));
  }

  boolean hasDestination() {
    return destination != null;
  }

  PlayRing ring() {
    return ring;
  }

  AnalogCircuit circuit() {
    return circuit;
  }

  /** A datagram on its way to or from {@code peer}. */
  @SuppressWarnings("ArrayRecordComponent") // Handed on whole, and never compared.
  record Datagram(byte[] bytes, InetSocketAddress peer) {}
}
