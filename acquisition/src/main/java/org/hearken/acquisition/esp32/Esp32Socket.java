package org.hearken.acquisition.esp32;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hearken.acquisition.link.LinkCounts;

/** The UDP port, which hears one host, from any of its ports. */
final class Esp32Socket implements AutoCloseable {
  static final int WAIT_MS = 100;

  /** Seconds of datagrams, if the system allows that much. */
  private static final int BUFFER_BYTES = 16 << 20;

  private final List<InetAddress> sender;
  private final DatagramSocket socket;
  private final LinkCounts counts;

  /** A byte too long, so that a longer datagram is not cut to the right size. */
  private final byte[] bytes = new byte[Esp32Wire.BYTES + 1];

  Esp32Socket(Esp32Address address, LinkCounts counts) throws IOException {
    this.counts = counts;
    try {
      sender = List.of(InetAddress.getAllByName(address.host()));
    } catch (UnknownHostException e) {
      throw new IOException("the name " + address.host() + " was not found", e);
    }
    InetAddress first = sender.get(0);
    InetAddress loopback = first instanceof Inet6Address ? first : InetAddress.getLoopbackAddress();
    socket = new DatagramSocket(null);
    try {
      socket.setReceiveBufferSize(BUFFER_BYTES);
      socket.setSoTimeout(WAIT_MS);
      socket.bind(
          new InetSocketAddress(first.isLoopbackAddress() ? loopback : null, address.port()));
    } catch (SocketException e) {
      socket.close();
      throw new IOException(
          "cannot listen on UDP port " + address.port() + ": " + e.getMessage(), e);
    }
  }

  /** The next datagram, or nothing if it was not the board's samples. Silence is thrown. */
  Optional<byte[]> receive() throws IOException {
    DatagramPacket packet = new DatagramPacket(bytes, bytes.length);
    socket.receive(packet);
    if (!sender.contains(packet.getAddress())) {
      counts.foreign();
    } else if (packet.getLength() != Esp32Wire.BYTES) {
      counts.corrupt();
    } else {
      return Optional.of(Arrays.copyOf(bytes, Esp32Wire.BYTES));
    }
    return Optional.empty();
  }

  @Override
  public void close() {
    socket.close();
  }
}
