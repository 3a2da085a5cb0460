package org.hearken.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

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
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.acquisition.formats.edf.BdfWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListeningTest {
  @TempDir Path folder;

  @Test
  void aFileIsReadToItsEndSampleForSample() throws IOException {
    Path original = folder.resolve("original.bdf");
    Path copy = folder.resolve("copy.bdf");
    // Far longer than the queue, so the reader has to wait for the disk.
    int[] counts = new SplittableRandom(1).ints(100_000, -30_000, 30_000).toArray();
    try (BdfWriter writer =
        BdfWriter.create(
            original,
            500,
            List.of(new BdfWriter.Signal("Cz", "uV", 3000, 30_000)),
            LocalDateTime.of(2025, 1, 1, 9, 0))) {
      writer.append(new int[][] {counts}, counts.length);
    }
    Invocation run =
        Invocation.of("record", "--device", "replay:" + original, "--out", copy, "--json");
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.json(0).get("overflowedFrames").asInt()).isZero();
    assertThat(stored(copy, 0, 0.1)).isEqualTo(counts);
  }

  @Test
  void aLinkThatGoesQuietKeepsWhatCame() throws Exception {
    Path file = folder.resolve("quiet.bdf");
    int port;
    try (DatagramSocket free = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    CountDownLatch listening = new CountDownLatch(1);
    StringWriter out = new StringWriter();
    PrintWriter err =
        new PrintWriter(new StringWriter()) {
          @Override
          public void flush() {
            listening.countDown();
          }
        };
    CompletableFuture<Integer> exit =
        CompletableFuture.supplyAsync(
            () ->
                HearkenCommand.run(
                    new PrintWriter(out),
                    err,
                    "record",
                    "--device",
                    "esp32://127.0.0.1:" + port,
                    "--seconds",
                    "1",
                    "--out",
                    file.toString(),
                    "--json"));
    listening.await();
    try (DatagramSocket sender = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      for (int first = 0; first < 640; first += 32) {
        ByteBuffer words = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
        for (int word = 0; word < 512; word++) {
          words.putShort((short) (32_768 + first + word / 16 - word % 16));
        }
        sender.send(
            new DatagramPacket(words.array(), 1024, InetAddress.getLoopbackAddress(), port));
      }
    }
    assertThat(exit.get()).isZero();
    JsonNode json = new ObjectMapper().readTree(out.toString());
    assertThat(json.at("/link/packets").asInt()).isEqualTo(20);
    assertThat(json.at("/link/lostIsEstimate").asBoolean()).isTrue();
    assertThat(json.get("frames").asInt()).isEqualTo(640);
    assertThat(json.at("/warnings/0").asText()).contains("All that came is kept");
    assertThat(
            json.get("arrivalIntervals").findValues("count").stream()
                .mapToInt(JsonNode::asInt)
                .sum())
        .isEqualTo(19);
    assertThat(stored(file, 15, 0.195)).startsWith(IntStream.range(-15, 625).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "esp32://127.0.0.1:3333 --tone 1000 --dbfs -30 --sweeps 5 | shuts out a cortical response",
        "esp32://127.0.0.1:3333 | give --seconds",
        "replay:no-such-file.bdf | no such file",
        "simulated:array --seconds 1 --feed 70000 | port 70000",
        "radio:1 --seconds 1 | not a device address"
      })
  void aRefusalNamesItsCauseAndLeavesNoFile(String flags, String cause) {
    Invocation run =
        Invocation.of(
            Stream.concat(
                    Stream.of("record", "--out", folder.resolve("none.bdf"), "--device"),
                    Stream.of(flags.split(" ")))
                .toArray());
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause).hasLineCount(1);
    assertThat(folder).isEmptyDirectory();
  }

  private static int[] stored(Path file, int channel, double stepUv) throws IOException {
    IntStream.Builder all = IntStream.builder();
    try (Recording recording = Recordings.open(file, ReadOptions.DEFAULT)) {
      recording.read(
          List.of(channel),
          (uv, count) ->
              Arrays.stream(uv[0], 0, count)
                  .forEach(value -> all.add((int) Math.round(value / stepUv))));
    }
    return all.build().toArray();
  }
}
