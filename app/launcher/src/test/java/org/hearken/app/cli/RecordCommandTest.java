package org.hearken.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.hearken.acquisition.cc3200.Cc3200Emulator;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.acquisition.simulation.ArtificialPatient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordCommandTest {
  private static final String MNE =
      """
      import json, sys, mne
      raw = mne.io.read_raw_bdf(sys.argv[1], preload=True, verbose="error")
      events, _ = mne.events_from_annotations(raw, {sys.argv[2]: 1}, verbose="error")
      raw.filter(None, 30, verbose="error")
      average = mne.Epochs(raw, events, tmin=-0.2, tmax=0.499, picks="Cz", verbose="error").average()
      print(json.dumps({"events": len(events), "uv": list(average.data[0, ::16] * 1e6)}))
      """;

  @TempDir Path folder;

  @Test
  void analyzeAndMneBothGiveAgainWhatWasRecorded() throws IOException {
    Path file = folder.resolve("run.bdf");
    JsonNode live =
        Invocation.of(
                "record",
                "--device",
                "simulated:",
                "--out",
                file,
                "--tone",
                1000,
                "--dbfs",
                -30,
                "--sweeps",
                30,
                "--reject-uv",
                400,
                "--json")
            .condition();
    assertThat(live.get("presented").asInt()).isEqualTo(30);
    assertThat(Invocation.of("analyze", file, "--json").condition().get("t2").asDouble())
        .isCloseTo(live.get("t2").asDouble(), within(1e-6));
    for (String detector : new String[] {"guided", "hotelling"}) {
      JsonNode again =
          Invocation.of("analyze", file, "--json", "--detector", detector, "--weighting")
              .condition();
      assertThat(again.get("detector").asText()).isEqualTo(detector);
      assertThat(again.get("templateP").isNumber()).isEqualTo(detector.equals("guided"));
      assertThat(again.get("t2")).isNotEqualTo(live.get("t2"));
    }

    assumeTrue(
        System.getenv("HEARKEN_TEST_DATA") != null,
        "HEARKEN_TEST_DATA is unset, so MNE is not expected");
    Process python =
        new ProcessBuilder("/usr/bin/python3", "-c", MNE, file.toString(), "right 1000 Hz -30 dBFS")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    JsonNode mne = new ObjectMapper().readTree(python.getInputStream());
    assertThat(mne.get("events").asInt()).isEqualTo(30);
    // MNE has no high-pass here, and another low-pass.
    for (int ms = 0; ms < 700; ms++) {
      assertThat(mne.get("uv").get(ms).asDouble())
          .as("%d ms", ms - 200)
          .isCloseTo(live.get("averageUv").get(ms).asDouble(), within(1.5));
    }
  }

  @Test
  void listensToAnEmulatorInRealTimeAndPlaysNothing() throws IOException {
    Path file = folder.resolve("noise.bdf");
    try (Cc3200Emulator emulator = Cc3200Emulator.builder(new ArtificialPatient(10, 1)).start()) {
      Invocation run =
          Invocation.of(
              "record",
              "--device",
              "cc3200://127.0.0.1:" + emulator.port() + "?listen=0",
              "--out",
              file,
              "--seconds",
              2,
              "--json");
      assertThat(run.json(0).at("/link/packets").asInt()).isGreaterThanOrEqualTo(100);
      assertThat(emulator.tally().loudestRecordCounts()).isZero();
    }
    try (Recording recording = Recordings.open(file, ReadOptions.DEFAULT)) {
      AtomicLong samples = new AtomicLong();
      recording.read(List.of(0), (uv, count) -> samples.addAndGet(count));
      assertThat(samples.get()).isBetween(32_000L, 48_000L);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--device simulated: --tone 1000 --dbfs 3 --sweeps 5, would clip",
    "--device simulated: --tone 7500 --dbfs -30 --sweeps 5, 7500 Hz cannot be played",
    "--device simulated: --tone 1000, --sweeps",
    "--device simulated: --seconds 0, --seconds",
    "--device nothing --seconds 1, not a device address"
  })
  void badInputIsOneLineAndLeavesNoFile(String flags, String cause) {
    Path file = folder.resolve("run.bdf");
    Invocation run =
        Invocation.of(
            Stream.concat(Stream.of("record", "--out", file), Stream.of(flags.split(" ")))
                .toArray());
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(cause);
    assertThat(file).doesNotExist();
  }

  @Test
  void aRecordingIsNeverOverwritten() throws IOException {
    Path file = Files.writeString(folder.resolve("run.bdf"), "precious");
    assertThat(
            Invocation.of("record", "--device", "simulated:", "--out", file, "--seconds", 1).exit())
        .isEqualTo(2);
    assertThat(file).hasContent("precious");
  }

  @Test
  void softwareTimingIsWarnedOfBeforeAnythingIsOpened(@TempDir Path empty) {
    for (String trigger : List.of("none", "D11")) {
      String device = "cyton:" + empty.resolve("no-port") + "?trigger=" + trigger;
      Invocation run =
          Invocation.of(
              "record",
              "--device",
              device,
              "--out",
              empty.resolve("a.bdf"),
              "--tone",
              1000,
              "--dbfs",
              -40,
              "--sweeps",
              5);
      assertThat(run.err()).contains("no serial port");
      assertThat(run.err().contains("timed by software")).isEqualTo(trigger.equals("none"));
      assertThat(Invocation.of("selftest", "--device", device).err()).contains("only a CC3200");
    }
  }
}
