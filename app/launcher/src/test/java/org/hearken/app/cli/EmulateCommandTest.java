package org.hearken.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class EmulateCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private DatagramSocket pc;

  @BeforeEach
  void listen() throws IOException {
    pc = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    pc.setSoTimeout(60_000);
  }

  @AfterEach
  void close() {
    pc.close();
  }

  @Test
  void saysWhereItIsAndSendsThePatientsEegUnasked() throws IOException {
    assertThat(emulate("--port 0 --seconds 0.5 --speed 10 --artificial --mains-uv 100 --json"))
        .isZero();

    List<String> lines = out.toString().lines().toList();
    assertThat(lines).hasSize(2);
    JsonNode ready = new ObjectMapper().readTree(lines.get(0));
    assertThat(new ObjectMapper().readTree(lines.get(1)).at("/tally/fromBoard").asInt())
        .isEqualTo(30);
    DatagramPacket packet = new DatagramPacket(new byte[2048], 2048);
    double[] uv = new double[20 * 256];
    for (int i = 0; i < uv.length; i++) {
      if (i % 256 == 0) {
        pc.receive(packet);
      }
      uv[i] =
          ByteBuffer.wrap(packet.getData()).order(ByteOrder.LITTLE_ENDIAN).getShort(i % 256 * 4)
              * 413.2
              / 32_768;
    }
    double mean = Arrays.stream(uv).sum() / uv.length;
    double variance = Arrays.stream(uv).map(v -> (v - mean) * (v - mean)).sum() / uv.length;
    assertThat(Math.sqrt(variance)).isCloseTo(100, within(0.1));
    assertThat(ready.get("device").asText())
        .isEqualTo(
            "cc3200://127.0.0.1:"
                + packet.getPort()
                + "?listen="
                + pc.getLocalPort()
                + "&wiring=loopback");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--right 500 | \"500\" is not a frequency and a threshold",
        "--left 500:30,500:40 | --left gives 500 Hz twice",
        "--right 5:30 | from 20 to 20000, not 5",
        "--artificial --left 500:30 | no --right or --left",
        "--artificial --infant | nor any other option",
        "--aided | need --transducer sound_field",
        "--marker-ear left | needs --wiring marker",
        "--habituation 2 | from 0 to 1, not 2",
        "--left-bone 500 | --left-bone",
        "--noise gone.edf | gone.edf: no such file",
        "--loss 5 | lost must be from 0 to 1, not 5",
        "--speed 0 | speed must be",
        "--mains-uv NaN | not NaN",
        "--impedances 3 | two values",
        "--impedances 3,-1 | not -1"
      })
  void badInputGetsOneLine(String options, String cause) {
    assertThat(emulate("--port 0 --seconds 0 " + options)).isEqualTo(2);
    assertThat(err.toString()).hasLineCount(1).contains(cause);
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void theAddressNamesTheMarkerWiring() {
    assertThat(emulate("--port 0 --seconds 0 --wiring marker --transducer sound_field --aided"))
        .isZero();
    assertThat(out.toString()).contains("&wiring=marker");
  }

  @Test
  void aBusyPortIsNamed() throws IOException {
    try (DatagramSocket busy = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      assertThat(emulate("--seconds 0 --port " + busy.getLocalPort())).isEqualTo(2);
      assertThat(err.toString()).contains("cannot listen on UDP port " + busy.getLocalPort());
    }
  }

  private int emulate(String options) {
    String line = "emulate cc3200 --send-to " + pc.getLocalPort() + " " + options;
    return HearkenCommand.run(new PrintWriter(out), new PrintWriter(err), line.split(" "));
  }
}
