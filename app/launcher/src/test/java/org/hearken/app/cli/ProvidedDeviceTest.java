package org.hearken.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A kind of device that the source does not know, through the commands. */
@Timeout(120)
class ProvidedDeviceTest {
  @TempDir Path folder;

  @Test
  void itIsEmulatedAndABenchRecordingFindsItsPatientsResponse() throws IOException {
    assertThat(Invocation.of("emulate", "--help").out())
        .containsPattern("madeup +Made-up amplifier");
    Invocation emulated = Invocation.of("emulate", "madeup", "--seconds", 0, "--json");
    assertThat(emulated.exit()).as(emulated.err()).isZero();
    String device = emulated.json(0).get("device").asText();

    Path file = folder.resolve("run.bdf");
    JsonNode live =
        Invocation.of(
                "record",
                "--device",
                device,
                "--out",
                file,
                "--tone",
                1000,
                "--dbfs",
                -30,
                "--sweeps",
                30,
                "--json")
            .condition();
    assertThat(live.get("presented").asInt()).isEqualTo(30);
    assertThat(live.get("decision").asText()).isEqualToIgnoringCase("present");
    assertThat(Invocation.analyze(file, "--age adult").condition().get("t2").asDouble())
        .isCloseTo(live.get("t2").asDouble(), within(1e-6));
  }

  @Test
  void itNamesTheFaultsOfItsAddressAndHasNoSelfTest() {
    assertThat(
            Invocation.of(
                    "record",
                    "--device",
                    "madeup:A?unit=mV",
                    "--out",
                    folder.resolve("a.bdf"),
                    "--seconds",
                    1)
                .err())
        .contains("unit must be uV or V");
    assertThat(Invocation.of("selftest", "--device", "madeup:A").err())
        .contains("madeup:A: only a CC3200 unit has a self-test");
  }
}
