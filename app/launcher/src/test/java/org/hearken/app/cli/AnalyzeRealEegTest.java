package org.hearken.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnalyzeRealEegTest {
  /** This response is inverted, so it is like none of the templates. */
  @ParameterizedTest
  @ValueSource(strings = {"muse1.csv", "muse2.csv", "muse3.csv"})
  void guidedDetectorFindsARealResponse(String name) throws IOException {
    String data = System.getenv("HEARKEN_TEST_DATA");
    assumeTrue(data != null, "HEARKEN_TEST_DATA is unset");
    for (String flags :
        new String[] {"", " --sequential", " --sequential --weighting", " --sequential --invert"}) {
      JsonNode found =
          Invocation.analyze(
                  Path.of(data, "auditory", name),
                  "--channel TP9,TP10 --latency-ms 290 --events 1,2 --detector guided" + flags)
              .condition();
      assertThat(found.get("detector").asText()).isEqualTo("guided");
      assertThat(found.get("decision").asText()).as(flags).isEqualTo("present");
      assertThat(found.get("p").isNumber()).isTrue();
      assertThat(found.get("templateP").isNumber()).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"muse1.csv", "muse2.csv", "muse3.csv"})
  void agreesWithTheReferenceAnalysis(String name) throws IOException {
    String data = System.getenv("HEARKEN_TEST_DATA");
    assumeTrue(data != null, "HEARKEN_TEST_DATA is unset");
    Path file = Path.of(data, "auditory", name);
    JsonNode expected =
        new ObjectMapper().readTree(file.resolveSibling("expected.json").toFile()).get(name);
    Invocation run = Invocation.analyze(file, "--channel TP9,TP10 --latency-ms 290 --events 1,2");
    JsonNode found = run.condition();

    assertThat(run.json(0).get("warnings")).isEmpty();
    assertThat(found.get("label").asText()).isEqualTo("1,2");
    assertThat(found.get("decision").asText()).isEqualTo("present");
    assertThat(found.get("presented")).isEqualTo(expected.get("presented"));
    assertThat(found.get("accepted").asInt())
        .isCloseTo(expected.get("accepted").asInt(), within(3));
    assertThat(found.get("t2").asDouble())
        .isCloseTo(expected.get("t2").asDouble(), withinPercentage(10));

    Process reference =
        new ProcessBuilder(
                "/usr/bin/python3",
                Path.of(data, "..", "tools", "reference.py").toString(),
                file.toString(),
                "--channel",
                "TP9,TP10",
                "--latency-ms",
                "290")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    JsonNode average = new ObjectMapper().readTree(reference.getInputStream()).get("averageUv");
    assertThat(found.get("averageUv")).hasSize(700);
    for (int ms = 0; ms < 700; ms++) {
      assertThat(found.get("averageUv").get(ms).asDouble())
          .isCloseTo(average.get(ms).asDouble(), within(0.5));
    }
  }
}
