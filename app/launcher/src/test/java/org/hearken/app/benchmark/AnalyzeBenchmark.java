package org.hearken.app.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The {@code analyze} command against the reference in NumPy and SciPy, as whole processes. */
final class AnalyzeBenchmark {
  private static final int ROUNDS = 5;
  private static final int LONG_ROUNDS = 3;

  private AnalyzeBenchmark() {}

  /** An argument replaces the 20 minutes. */
  public static void main(String[] args) throws IOException, InterruptedException {
    int minutes = args.length == 0 ? 20 : Integer.parseInt(args[0]);
    String data = Objects.requireNonNullElse(System.getenv("HEARKEN_TEST_DATA"), "");
    Path reference = Path.of(data, "..", "tools", "reference.py");
    if (data.isEmpty() || !Files.exists(reference)) {
      System.err.println(
          "HEARKEN_TEST_DATA must name the folder of test data, beside which is tools/reference.py.");
      System.exit(2);
    }
    Path wav = Files.createTempFile("made-up", ".wav");
    tenTimes(wav, 10 * minutes, againstReference(wav, minutes, reference));
  }

  private static TimedProcess againstReference(Path wav, int minutes, Path reference)
      throws IOException, InterruptedException {
    LongWav.write(wav, minutes);
    List<TimedProcess> ours = new ArrayList<>();
    List<TimedProcess> theirs = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      theirs.add(TimedProcess.of(TimedProcess.PYTHON, reference.toString(), wav.toString()));
      ours.add(analyze(wav));
    }
    TimedProcess baseline =
        TimedProcess.printMedian("reference.py, " + minutes + " minutes", theirs);
    TimedProcess hearken = TimedProcess.printMedian("analyze, " + minutes + " minutes", ours);
    Figures.atLeast(
        "Speed against the reference", baseline.seconds() / hearken.seconds(), "times", 2);
    Figures.atLeast(
        "The same, against the aim", baseline.seconds() / hearken.seconds(), "times", 5);
    JsonNode expected = new ObjectMapper().readTree(baseline.output());
    JsonNode found = new ObjectMapper().readTree(hearken.output()).at("/conditions/0");
    Figures.atMost(
        "Difference in accepted sweeps, of " + expected.get("accepted"),
        Math.abs(found.get("accepted").asInt() - expected.get("accepted").asInt()),
        "",
        0);
    // The reference puts an onset at 1 % of full scale, a millisecond or two up the ramp.
    Figures.atMost(
        "Difference in T-squared",
        100 * Math.abs(found.get("t2").asDouble() / expected.get("t2").asDouble() - 1),
        "%",
        5);
    return hearken;
  }

  private static void tenTimes(Path wav, int minutes, TimedProcess shorter)
      throws IOException, InterruptedException {
    LongWav.write(wav, minutes);
    List<TimedProcess> runs = new ArrayList<>();
    for (int round = 0; round < LONG_ROUNDS; round++) {
      runs.add(analyze(wav));
    }
    TimedProcess longer = TimedProcess.printMedian("analyze, " + minutes + " minutes", runs);
    Figures.atMost(
        "Time for ten times the length", longer.seconds() / shorter.seconds(), "times", 10);
    // The JVM's own share differs by several megabytes between runs on one file.
    Figures.atMost(
        "Memory for ten times the length", longer.peakMb() / shorter.peakMb(), "times", 1.1);
  }

  private static TimedProcess analyze(Path wav) throws IOException, InterruptedException {
    return TimedProcess.of(
        Benchmark.java(),
        "-Xmx128m",
        "-jar",
        "app/target/hearken.jar",
        "analyze",
        wav.toString(),
        "--json");
  }
}
