package org.hearken.acquisition.cc3200;

import java.io.IOException;
import java.net.BindException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import org.hearken.acquisition.AudioSource;
import org.hearken.acquisition.SampleBlock;
import org.hearken.acquisition.link.LinkCounts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one UDP socket that both sends to the paired board and hears it. */
final class Cc3200Socket implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Cc3200Socket.class);
  private static final int WAIT_MS = 250;

  private final InetSocketAddress board;
  private final boolean swapped;
  private final DatagramSocket socket;
  private final LinkCounts counts;
  private final DatagramPacket incoming = new DatagramPacket(new byte[2048], 2048);
  private final short[] stereo = new short[2 * Cc3200Wire.DATAGRAM_FRAMES];
  private final ByteBuffer outgoing =
      ByteBuffer.allocate(Cc3200Wire.DATAGRAM_BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private long framesSent;

  Cc3200Socket(Cc3200Address address, LinkCounts counts) throws IOException {
    this.counts = counts;
    swapped = address.swapped();
    board = new InetSocketAddress(address.host(), address.port());
    if (board.isUnresolved()) {
      throw new IOException("the name " + address.host() + " was not found");
    }
    InetAddress local = null;
    if (board.getAddress().isLoopbackAddress()) {
      boolean six = board.getAddress() instanceof Inet6Address;
      local = six ? board.getAddress() : InetAddress.getLoopbackAddress();
    }
    try {
      socket = new DatagramSocket(address.listenPort(), local);
    } catch (BindException e) {
      throw new IOException("port " + address.listenPort() + " is in use by another program", e);
    }
    socket.setReceiveBufferSize(1 << 20);
  }

  /** From now on {@link #receive} throws when the board's port has refused a datagram. */
  void connect() throws IOException {
    if (board.equals(socket.getLocalSocketAddress())) {
      throw new IOException("the board and listen= cannot both have port " + board.getPort());
    }
    socket.connect(board);
  }

  /** The board's next samples, or nothing if it is silent for a quarter of a second. */
  Optional<SampleBlock> receive() throws IOException {
    // A deadline, because a stranger's datagrams must not keep the wait alive.
    long deadline = System.nanoTime() + WAIT_MS * 1_000_000L;
    for (int leftMs = WAIT_MS;
        leftMs > 0;
        leftMs = (int) ((deadline - System.nanoTime()) / 1_000_000)) {
      incoming.setLength(incoming.getData().length);
      socket.setSoTimeout(leftMs);
      try {
        socket.receive(incoming);
      } catch (SocketTimeoutException e) {
        break;
      }
      if (!board.equals(incoming.getSocketAddress())) {
        counts.foreign();
      } else if (incoming.getLength() != Cc3200Wire.DATAGRAM_BYTES) {
        counts.corrupt();
      } else {
        return Optional.of(decoded());
      }
    }
    return Optional.empty();
  }

  void send(AudioSource audio) {
    framesSent = audio.fill(stereo);
    outgoing.asShortBuffer().put(stereo);
    send(outgoing.array());
  }

  /** Sends a datagram that is not counted as audio. */
  void sendSilence() {
    send(new byte[Cc3200Wire.DATAGRAM_BYTES]);
  }

  private void send(byte[] bytes) {
    try {
      socket.send(new DatagramPacket(bytes, Cc3200Wire.DATAGRAM_BYTES, board));
    } catch (IOException e) {
      // Wi-Fi that has dropped refuses sends. That is loss like any other, and may mend.
      LOG.debug("A datagram could not be sent", e);
    }
  }

  @Override
  public void close() {
    socket.close();
  }

  private SampleBlock decoded() {
    ByteBuffer bytes = ByteBuffer.wrap(incoming.getData()).order(ByteOrder.LITTLE_ENDIAN);
    int[] first = new int[Cc3200Wire.DATAGRAM_FRAMES];
    int[] second = new int[Cc3200Wire.DATAGRAM_FRAMES];
    for (int i = 0; i < first.length; i++) {
      first[i] = bytes.getShort();
      second[i] = bytes.getShort();
    }
    return new SampleBlock(swapped ? second : first, swapped ? first : second, false, framesSent);
  }
}
