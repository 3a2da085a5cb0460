package org.hearken.acquisition.cc3200;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.FutureTask;
import javax.jmdns.JmDNS;
import javax.jmdns.ServiceInfo;
import org.junit.jupiter.api.Test;

/** On the loopback interface only. The unit's side is played with the firmware's own names. */
class Cc3200DiscoveryTest {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  private static final String SERVICE = "_audio._udp.local.";
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final Cc3200Discovery discovery = new Cc3200Discovery(List.of(LOOPBACK));

  @Test
  void findsAUnitThatAdvertisesButNeitherAWorkstationNorAnotherService() throws IOException {
    try (JmDNS unit = JmDNS.create(LOOPBACK, "unit")) {
      unit.registerService(ServiceInfo.create(SERVICE, "Radio", 5051, "multicast"));
      unit.registerService(
          ServiceInfo.create(SERVICE, "CC3200 (9)", 5052, 0, 0, Map.of("hearken", "1")));
      unit.registerService(ServiceInfo.create(SERVICE, "CC3200", 5050, "multicast"));

      assertThat(discovery.find(PATIENCE))
          .containsExactly(new Cc3200Discovery.Unit("127.0.0.1", 5050));
    }
  }

  @Test
  void aUnitThatResolvesTheAnnouncementIsKnownByItsSamples() throws Exception {
    int listenPort;
    try (DatagramSocket free = new DatagramSocket(0, LOOPBACK)) {
      listenPort = free.getLocalPort();
      assertThatThrownBy(() -> discovery.announce(listenPort, PATIENCE))
          .hasMessageContaining("in use");
    }
    FutureTask<List<Cc3200Discovery.Unit>> announcing =
        new FutureTask<>(() -> discovery.announce(listenPort, PATIENCE));
    new Thread(announcing).start();
    try (JmDNS unit = JmDNS.create(LOOPBACK, "unit");
        DatagramSocket board = new DatagramSocket(0, LOOPBACK);
        DatagramSocket stranger = new DatagramSocket(0, LOOPBACK)) {
      ServiceInfo computer = null;
      while ((computer == null || computer.getPort() != listenPort) && !announcing.isDone()) {
        computer = unit.getServiceInfo(SERVICE, "CC3200", 500);
      }
      assertThat(Objects.requireNonNull(computer).getInet4Addresses())
          .containsExactly((Inet4Address) LOOPBACK);
      stranger.send(new DatagramPacket(new byte[100], 100, LOOPBACK, listenPort));
      board.send(new DatagramPacket(new byte[1024], 1024, LOOPBACK, listenPort));

      assertThat(announcing.get())
          .containsExactly(new Cc3200Discovery.Unit("127.0.0.1", board.getLocalPort()));
    }
  }

  @Test
  void saysSoWhereThereIsNoNetwork() {
    assertThatThrownBy(() -> new Cc3200Discovery(List.of()).find(PATIENCE))
        .hasMessageContaining("no network");
  }
}
