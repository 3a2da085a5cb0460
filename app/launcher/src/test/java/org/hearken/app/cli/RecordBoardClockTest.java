package org.hearken.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hearken.acquisition.simulation.Audiogram;
import org.hearken.acquisition.simulation.SimulatedPatient;
import org.hearken.app.WaitingBoard;
import org.hearken.app.WaitingBoard.Waits;
import org.hearken.app.clinic.Clinic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(300)
class RecordBoardClockTest {
  @TempDir Path folder;

  @Test
  void aWholeAudiogramRunsOverTheWire() throws IOException {
    JsonNode result = record(Waits.AFTER_EACH_DATAGRAM, "a.bdf", "--search adaptive");
    assertThat(result.at("/link/lost").asInt()).isZero();
    assertThat(result.at("/link/lostIsEstimate").asBoolean(true)).isFalse();
    assertThat(result.get("thresholds")).hasSize(8);
    for (JsonNode point : result.get("thresholds")) {
      assertThat(point.get("dbEhl").asDouble(Double.NaN))
          .as(point.toString())
          .isCloseTo(point.get("ear").asText().equals("right") ? 20 : 55, within(15.0));
    }
  }

  @Test
  void theSameBoardGivesTheSameSearchTwice() throws IOException {
    String flags = "--search bracket --frequencies 1000";
    JsonNode first = record(Waits.AFTER_EACH_DATAGRAM, "a.bdf", flags);
    JsonNode second = record(Waits.AFTER_EACH_DATAGRAM, "b.bdf", flags);
    assertThat(first.get("thresholds").findValues("dbEhl")).hasSize(2).allMatch(JsonNode::isNumber);
    assertThat(second.get("thresholds")).isEqualTo(first.get("thresholds"));
    assertThat(second.get("link")).isEqualTo(first.get("link"));
  }

  @ParameterizedTest
  @EnumSource
  void aToneIsHeardWhicheverWayTheBoardWaits(Waits waits) throws IOException {
    JsonNode run = record(waits, "a.bdf", "--tone 1000 --dbfs -30 --sweeps 60").at("/conditions/0");
    assertThat(run.get("presented").asInt()).isEqualTo(60);
    assertThat(run.get("decision").asText()).isEqualTo("present");
    assertThat(run.at("/peaks/N1/latencyMs").asDouble()).isBetween(90.0, 160.0);
  }

  @Test
  void secondsAreCountedInDatagrams() throws IOException {
    JsonNode result = record(Waits.AFTER_EACH_DATAGRAM, "a.bdf", "--seconds 120");
    assertThat(result.at("/link/packets").asInt()).isEqualTo(7500);
  }

  @Test
  void aBoardThatLeavesIsAnErrorAndTheRecordingIsKept() throws IOException {
    try (WaitingBoard board = board(Waits.UNDER_THE_WATERMARK, 1000)) {
      Invocation run = invoke(board, "a.bdf", "--search adaptive");
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.err()).contains("it closed its port after 1000 datagrams", "a.bdf");
      assertThat(Invocation.of("inspect", folder.resolve("a.bdf")).exit()).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({"--feed 0 --seconds 1, --feed", "'', hearken record"})
  void theLiveFeedAndTheSelfTestRefuseIt(String recordFlags, String cause) throws IOException {
    try (WaitingBoard board = board(Waits.AFTER_EACH_DATAGRAM, 1)) {
      Invocation run =
          recordFlags.isEmpty()
              ? Invocation.of("selftest", "--device", board.uri())
              : invoke(board, "a.bdf", recordFlags);
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.err()).hasLineCount(1).contains("clock=board", cause);
    }
  }

  @Test
  void aClinicCannotAddSuchADevice() {
    try (Clinic clinic = Clinic.open(folder)) {
      assertThatThrownBy(() -> clinic.addDevice("Booth", "cc3200://127.0.0.1?clock=board"))
          .hasMessageContaining("hearken record");
      assertThat(clinic.devices()).isEmpty();
    }
  }

  private JsonNode record(Waits waits, String file, String flags) throws IOException {
    try (WaitingBoard board = board(waits, Long.MAX_VALUE)) {
      Invocation run = invoke(board, file, flags);
      assertThat(run.exit()).as(run.err()).isZero();
      return run.json(0);
    }
  }

  private Invocation invoke(WaitingBoard board, String file, String flags) {
    return Invocation.of(
        Stream.concat(
                Stream.of("record", "--device", board.uri(), "--out", folder.resolve(file)),
                Stream.of((flags + " --json").split(" ")))
            .toArray());
  }

  private static WaitingBoard board(Waits waits, long datagrams) throws IOException {
    return new WaitingBoard(
        SimulatedPatient.builder(Audiogram.flat(20, 55), 1).build(), waits, datagrams);
  }
}
