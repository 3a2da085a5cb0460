package org.hearken.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.acquisition.link.VirtualCable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class EmulateKindsTest {
  @TempDir Path folder;

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void aDamagedCaptureIsRecordedWithItsLossAndItsReplayKeepsTheGaps() throws IOException {
    Path capture = folder.resolve("capture.bin");
    Path run = folder.resolve("run.bdf");
    Path again = folder.resolve("again.bdf");

    assertThat(
            hearken(
                "emulate",
                "--json",
                "HermesD",
                capture.toString(),
                "--seconds",
                "0.2",
                "--loss",
                "0.0001"))
        .isZero();
    long lost = line(1).at("/tally/lost").asLong();
    assertThat(
            hearken(
                "record",
                "--json",
                "--device",
                line(0).get("device").asText(),
                "--out",
                run.toString()))
        .isZero();
    assertThat(line(2).at("/link/lost").asLong()).isPositive().isEqualTo(lost);
    assertThat(line(2).at("/link/packets").asLong()).isEqualTo(96_000 - lost);

    assertThat(hearken("record", "--device", "replay:" + run, "--out", again.toString())).isZero();
    try (Recording first = Recordings.open(run, ReadOptions.DEFAULT);
        Recording second = Recordings.open(again, ReadOptions.DEFAULT)) {
      assertThat(second.events()).hasSize((int) lost).isEqualTo(first.events());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cyton", "mica2"})
  void aSerialKindMakesItsOwnCableAndTakesItAway(String kind) throws IOException {
    assumeTrue(VirtualCable.available(), "socat is not installed");

    assertThat(hearken("emulate", kind, "--seconds", "0.1", "--json")).isZero();
    String device = line(0).get("device").asText();
    assertThat(device).startsWith(kind + ":/");
    assertThat(Path.of(device.split("[:?]", -1)[1]).getParent()).doesNotExist();
    assertThat(line(1).at("/tally/packets").asInt()).isEqualTo(kind.equals("mica2") ? 3 : 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "emulate | cc3200, cyton, esp32, mica2, hermesd or madeup",
        "emulate replay | no emulator \"replay\"",
        "emulate esp32 --send-to 0 | from 1 to 65535, not 0",
        "emulate mica2 --channels 7 | from 1 to 6, not 7",
        "emulate mica2 --garbage 2 | from 0 to 1, not 2",
        "emulate mica2 /no/such/port | no serial port /no/such/port",
        "emulate cyton --impedances 3 | two values",
        "emulate hermesd never.bin | needs --seconds",
        "emulate hermesd . --seconds 1 | already exists"
      })
  void badInputGetsOneLine(String line, String cause) {
    assertThat(hearken(line.split(" "))).isEqualTo(2);
    assertThat(err.toString()).hasLineCount(1).contains(cause);
    assertThat(out.toString()).isEmpty();
  }

  private JsonNode line(int number) throws IOException {
    return new ObjectMapper().readTree(out.toString().lines().toList().get(number));
  }

  private int hearken(String... args) {
    return HearkenCommand.run(new PrintWriter(out), new PrintWriter(err), args);
  }
}
