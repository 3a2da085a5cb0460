package org.hearken.acquisition.cc3200;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.Optional;
import org.hearken.acquisition.LinkHealth;
import org.hearken.acquisition.SampleBlock;
import org.hearken.acquisition.link.LinkCounts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Cc3200SocketTest {
  private static final InetAddress HERE = InetAddress.getLoopbackAddress();

  @Test
  void onlyWholeDatagramsFromThePairedBoardAreTaken() throws IOException {
    LinkCounts counts = new LinkCounts(1e9 / Cc3200Wire.DATAGRAM_NANOS);
    try (DatagramSocket board = new DatagramSocket(0, HERE);
        DatagramSocket stranger = new DatagramSocket(0, HERE);
        Cc3200Socket socket =
            new Cc3200Socket(
                Cc3200Address.parse("cc3200://127.0.0.1:" + board.getLocalPort() + "?listen=0"),
                counts)) {
      socket.send(stereo -> stereo[1] = 0x1234);
      DatagramPacket audio = new DatagramPacket(new byte[2000], 2000);
      board.receive(audio);
      assertThat(Arrays.copyOf(audio.getData(), audio.getLength()))
          .hasSize(1024)
          .startsWith(0, 0, 0x34, 0x12);

      byte[] samples = Arrays.copyOf(new byte[] {-2, -1, 1, 2}, 1024);
      stranger.send(new DatagramPacket(new byte[1024], 1024, audio.getSocketAddress()));
      board.send(new DatagramPacket(new byte[1025], 1025, audio.getSocketAddress()));
      board.send(new DatagramPacket(samples, 1024, audio.getSocketAddress()));
      Optional<SampleBlock> block = socket.receive();
      for (int tries = 0; block.isEmpty() && tries < 100; tries++) {
        block = socket.receive();
      }
      assertThat(block.orElseThrow().eeg()).startsWith(-2, 0);
      assertThat(block.orElseThrow().loopback()).startsWith(0x0201, 0);
      assertThat(counts.health(false, 0))
          .extracting(LinkHealth::foreign, LinkHealth::corrupt)
          .containsExactly(1L, 1L);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "cc3200:, not a device address",
    "cc3200://unit:70000, 70000",
    "cc3200://unit?listen=x, port \"x\"",
    "cc3200://unit?colour=red, colour=red"
  })
  void aBadAddressNamesItsFault(String uri, String fault) {
    assertThatThrownBy(() -> Cc3200Address.parse(uri)).hasMessageContaining(fault);
  }
}
