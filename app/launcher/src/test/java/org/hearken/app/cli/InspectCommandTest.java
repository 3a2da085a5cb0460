package org.hearken.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InspectCommandTest {
  @TempDir Path folder;

  private static Path formats() {
    String data = System.getenv("HEARKEN_TEST_DATA");
    assumeTrue(data != null, "HEARKEN_TEST_DATA is unset");
    return Path.of(data, "formats");
  }

  private static JsonNode inspect(Path file) throws IOException {
    Invocation run = Invocation.of("inspect", file, "--json");
    assertThat(run.exit()).as(run.err()).isZero();
    return run.json(0);
  }

  @TestFactory
  Stream<DynamicTest> publicFilesReadAsOtherProgramsReadThem() throws IOException {
    JsonNode expected = new ObjectMapper().readTree(formats().resolve("expected.json").toFile());
    return expected.properties().stream()
        .map(e -> DynamicTest.dynamicTest(e.getKey(), () -> readsAs(e.getKey(), e.getValue())));
  }

  private static void readsAs(String name, JsonNode expected) throws IOException {
    JsonNode found = inspect(formats().resolve(name));
    JsonNode first = found.at("/channels/0");
    assertThat(first.get("rateHz").asDouble())
        .as(name)
        .isEqualTo(expected.get("rateHz").asDouble());
    assertThat(first.get("samples")).as(name).isEqualTo(expected.get("samples"));
    assertThat(first.get("sdUv").asDouble())
        .as(name)
        .isCloseTo(expected.get("sdUv").asDouble(), withinPercentage(0.01));
    for (JsonNode seconds : expected.get("eventSeconds")) {
      assertThat(found.get("events").findValues("seconds"))
          .as(name + " at " + seconds)
          .anyMatch(event -> Math.abs(event.asDouble() - seconds.asDouble()) < 2e-4);
    }
  }

  /** The figures are SciPy's, with full scale as 413.2. */
  @ParameterizedTest
  @CsvSource({
    "44100Hz-2ch-32bit-float-le, 2, 441, 234.6755",
    "44100Hz-le-1ch-4bytes-early-eof, 1, 236, 206.7265",
    "48000Hz-2ch-64bit-float-le-wavex, 2, 480, 234.6816",
    "8000Hz-le-2ch-1byteu, 2, 800, 203.5789",
    "8000Hz-le-3ch-5S-24bit-rf64, 3, 5, 292.1765",
    "8000Hz-le-3ch-5S-24bit, 3, 5, 292.1765"
  })
  void publicWavFilesReadAsSciPyReadsThem(String name, int channels, int samples, double sdUv)
      throws IOException {
    JsonNode found = inspect(formats().resolve("scipy/test-" + name + ".wav"));
    assertThat(found.get("channels")).hasSize(channels);
    assertThat(found.at("/channels/0/samples").asInt()).isEqualTo(samples);
    assertThat(found.at("/channels/0/sdUv").asDouble()).isCloseTo(sdUv, within(1e-3));
  }

  @Test
  void aBadFileIsNamedAndTheRestGoOn() throws IOException {
    Path good = Files.writeString(folder.resolve("a.csv"), "Cz,marker\n1,0\n3,tone\n1,0\n3,0\n");
    Invocation run =
        Invocation.of("inspect", folder.resolve("b.csv"), good, "--rate", 250, "--json");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err().lines()).singleElement().asString().contains("b.csv", "no such file");
    assertThat(run.json(0).get("error").asText()).isEqualTo("no such file");
    assertThat(run.json(1).at("/channels/0/sdUv").asDouble()).isEqualTo(1);
    assertThat(run.json(1).at("/events/0/seconds").asDouble()).isEqualTo(0.004);
    assertThat(Invocation.of("inspect", good, "--rate", 250, "--unit", "mV").out())
        .contains("250 Hz, 4 samples, SD 1000.00 uV", "tone: once, at 0.004 s");
  }
}
