package org.hearken.acquisition.cc3200;

import java.io.IOException;
import java.net.BindException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javax.jmdns.JmDNS;
import javax.jmdns.ServiceInfo;
import org.hearken.acquisition.link.Threads;
import org.jspecify.annotations.Nullable;

/** Finds units by mDNS. Each call takes seconds, and leaves the network again when it is done. */
public final class Cc3200Discovery {
  static final String TYPE = "_audio._udp.local.";
  static final String NAME = "CC3200";

  /** Tells a workstation's announcement from a unit's, which has the same name. */
  private static final String WORKSTATION = "hearken";

  private static final int STRAGGLERS_MS = 500;

  /** Where a unit sends from and listens. */
  public record Unit(String host, int port) {}

  private interface Search {
    List<Unit> on(JmDNS dns) throws IOException;
  }

  private final List<InetAddress> own;

  /** Uses only the networks on which this computer has these addresses. */
  public Cc3200Discovery(List<InetAddress> own) {
    this.own = List.copyOf(own);
  }

  /** Leaves out tunnels, such as a VPN: no unit is at the far end of one. */
  public static Cc3200Discovery onLocalNetworks() throws IOException {
    List<InetAddress> own = new ArrayList<>();
    for (NetworkInterface one : NetworkInterface.networkInterfaces().toList()) {
      if (one.isUp() && one.supportsMulticast() && !one.isLoopback() && !one.isPointToPoint()) {
        one.inetAddresses().filter(Inet4Address.class::isInstance).limit(1).forEach(own::add);
      }
    }
    return new Cc3200Discovery(own);
  }

  /** The units that advertise themselves, as the stock firmware does while its speaker is on. */
  public List<Unit> find(Duration patience) throws IOException {
    return onEach(dns -> advertised(dns, patience));
  }

  /**
   * Advertises this computer until a unit sends to it. The stock firmware sends nothing before it
   * has heard this, and every such unit on the network obeys, even one that is in a session.
   */
  public List<Unit> announce(int listenPort, Duration patience) throws IOException {
    return onEach(dns -> answering(dns, listenPort, patience));
  }

  private static List<Unit> advertised(JmDNS dns, Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    while (listed(dns).isEmpty() && System.nanoTime() < deadline) {
      LockSupport.parkNanos(100_000_000);
    }
    LockSupport.parkNanos(STRAGGLERS_MS * 1_000_000L);
    return listed(dns);
  }

  private static List<Unit> listed(JmDNS dns) {
    return Stream.of(dns.list(TYPE, STRAGGLERS_MS))
        .filter(info -> info.getName().regionMatches(true, 0, NAME, 0, NAME.length()))
        .filter(info -> info.getPropertyString(WORKSTATION) == null)
        .flatMap(
            info ->
                Stream.of(info.getInet4Addresses())
                    .map(address -> new Unit(address.getHostAddress(), info.getPort())))
        .toList();
  }

  private static List<Unit> answering(JmDNS dns, int listenPort, Duration patience)
      throws IOException {
    ServiceInfo self = ServiceInfo.create(TYPE, NAME, listenPort, 0, 0, Map.of(WORKSTATION, "1"));
    try (DatagramSocket socket = new DatagramSocket(listenPort, dns.getInetAddress())) {
      dns.registerService(self);
      Optional<Unit> sender = firstSender(socket, patience);
      // mDNS gives a name to whoever had it first, and the firmware asks for no other.
      if (sender.isEmpty() && !self.getName().equals(NAME)) {
        throw new IOException(
            "a unit is using the name "
                + NAME
                + " itself: turn its speaker off, announce again, then turn it on");
      }
      return sender.stream().toList();
    } catch (BindException e) {
      throw new IOException("port " + listenPort + " is in use by a session or another program", e);
    }
  }

  private static Optional<Unit> firstSender(DatagramSocket socket, Duration patience)
      throws IOException {
    long deadline = System.nanoTime() + patience.toNanos();
    socket.setSoTimeout(STRAGGLERS_MS);
    while (System.nanoTime() < deadline) {
      DatagramPacket packet = new DatagramPacket(new byte[2048], 2048);
      try {
        socket.receive(packet);
      } catch (SocketTimeoutException e) {
        continue;
      }
      if (packet.getLength() == Cc3200Wire.DATAGRAM_BYTES) {
        return Optional.of(new Unit(packet.getAddress().getHostAddress(), packet.getPort()));
      }
    }
    return Optional.empty();
  }

  /** A network that fails is reported only if no other has a unit. */
  private List<Unit> onEach(Search search) throws IOException {
    if (own.isEmpty()) {
      throw new IOException("this computer is on no network");
    }
    Set<Unit> found = ConcurrentHashMap.newKeySet();
    AtomicReference<@Nullable IOException> failure = new AtomicReference<>();
    List<CompletableFuture<Boolean>> searches = new ArrayList<>();
    for (InetAddress address : own) {
      String host = "hearken-" + UUID.randomUUID().toString().substring(0, 8);
      CompletableFuture<Boolean> done = new CompletableFuture<>();
      searches.add(done);
      Threads.start(
          "cc3200-discovery",
          () -> {
            try (JmDNS dns = JmDNS.create(address, host)) {
              found.addAll(search.on(dns));
              // The operator need not wait the seconds that JmDNS takes to say goodbye.
              done.complete(true);
            } catch (IOException e) {
              failure.set(e);
            } finally {
              done.complete(false);
            }
          });
    }
    searches.forEach(CompletableFuture::join);
    IOException failed = failure.get();
    if (found.isEmpty() && failed != null) {
      throw failed;
    }
    return found.stream()
        .sorted(Comparator.comparing(Unit::host).thenComparingInt(Unit::port))
        .toList();
  }
}
