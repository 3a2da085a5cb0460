package org.hearken.app.offline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Other programs' EDF, BDF and BrainVision files read as MNE reads them. */
class PublicFormatsTest {
  @TestFactory
  List<DynamicTest> eachReadsAsExpected() throws IOException {
    String data = System.getenv("HEARKEN_TEST_DATA");
    assumeTrue(data != null, "HEARKEN_TEST_DATA is unset");
    Path folder = Path.of(data, "formats");
    List<DynamicTest> tests =
        new ObjectMapper()
            .readTree(folder.resolve("expected.json").toFile()).properties().stream()
                .filter(entry -> entry.getKey().matches(".*\\.(edf|bdf|vhdr)"))
                .map(
                    entry ->
                        DynamicTest.dynamicTest(
                            entry.getKey(),
                            () -> check(folder.resolve(entry.getKey()), entry.getValue())))
                .toList();
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static void check(Path file, JsonNode expected) throws IOException {
    try (Recording recording = Recordings.open(file, ReadOptions.DEFAULT)) {
      Contents.Signal first = Contents.of(recording).signals().get(0);
      assertThat(first.channel().rateHz()).isEqualTo(expected.path("rateHz").asDouble());
      assertThat(first.samples()).isEqualTo(expected.path("samples").asLong());
      assertThat(first.sd()).isCloseTo(expected.path("sdUv").asDouble(), within(1e-3));
      for (JsonNode seconds : expected.path("eventSeconds")) {
        assertThat(recording.events())
            .as("an event at %s s", seconds)
            .anyMatch(event -> Math.abs(event.seconds() - seconds.asDouble()) < 1e-4);
      }
    }
  }
}
