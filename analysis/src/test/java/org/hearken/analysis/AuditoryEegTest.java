package org.hearken.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A person hearing tones, against the same analysis written in SciPy. */
class AuditoryEegTest {
  private static final String PYTHON = "/usr/bin/python3";

  @ParameterizedTest
  @ValueSource(strings = {"muse1.csv", "muse2.csv", "muse3.csv"})
  void responseIsPresentWithTheExpectedFigures(String name) throws IOException {
    String all = Files.readString(PublicData.resolve("auditory/expected.json"));
    String expected = all.substring(all.indexOf(name));
    RunResult result = analyse(name);
    assertThat(result.decision()).isEqualTo(Decision.PRESENT);
    assertThat(result.presented()).isEqualTo((int) numbers(expected, "presented")[0]);
    assertThat(result.accepted()).isCloseTo((int) numbers(expected, "accepted")[0], within(3));
    assertThat(result.t2()).isCloseTo(numbers(expected, "t2")[0], withinPercentage(10));
    assertThat(result.residualNoiseUv())
        .isCloseTo(numbers(expected, "residualNoiseUv")[0], withinPercentage(3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"muse1.csv", "muse2.csv", "muse3.csv"})
  void averageMatchesTheReference(String name) throws Exception {
    Path tool = PublicData.resolve("../tools/reference.py");
    assumeTrue(Files.exists(tool) && Files.exists(Path.of(PYTHON)), "No reference tool or Python");
    String file = PublicData.resolve("auditory/" + name).toString();
    Process process =
        new ProcessBuilder(
                PYTHON, tool.toString(), file, "--channel", "TP9,TP10", "--latency-ms", "290")
            .redirectErrorStream(true)
            .start();
    String json = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(json).isZero();

    RunResult result = analyse(name);
    double[] expected = numbers(json, "averageUv");
    List<Double> uv = result.average().uv();
    assertThat(uv).hasSize(expected.length);
    double worstUv =
        IntStream.range(0, expected.length)
            .mapToDouble(i -> Math.abs(uv.get(i) - expected[i]))
            .max()
            .orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "%s: accepted %d, T2 %.2f, average within %.4f uV%n",
        name,
        result.accepted(),
        result.t2(),
        worstUv);
    assertThat(worstUv).isLessThan(0.5);
  }

  /** The mean of TP9 and TP10, at 256 Hz; the sound came 290 ms after each marker. */
  private static RunResult analyse(String name) throws IOException {
    List<double[]> rows =
        Files.readAllLines(PublicData.resolve("auditory/" + name)).stream()
            .skip(1)
            .map(AuditoryEegTest::parse)
            .toList();
    double[] uv = rows.stream().mapToDouble(row -> (row[1] + row[4]) / 2).toArray();
    double[] onsets =
        IntStream.range(0, uv.length)
            .filter(i -> rows.get(i)[6] != 0)
            .mapToDouble(i -> i / 256.0 + 0.29)
            .toArray();
    return Signals.analyse(256, uv, onsets);
  }

  private static double[] numbers(String json, String key) {
    Matcher found =
        Pattern.compile("\"" + key + "\": \\[?([-\\d.e]+(?:, [-\\d.e]+)*+)").matcher(json);
    assertThat(found.find()).as(key).isTrue();
    return parse(found.group(1));
  }

  private static double[] parse(String commaSeparated) {
    return Arrays.stream(commaSeparated.split(",")).mapToDouble(Double::parseDouble).toArray();
  }
}
