package org.hearken.app.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.hearken.app.clinic.FirstStart;

/**
 * From starting the process to the drawing of its first usable screen, for the installed Hearken
 * and a bare window in turns. Both have the same runtime and flags. Linux only.
 */
public final class StartupBenchmark {
  private static final int ROUNDS = Integer.getInteger("rounds", 7);
  private static final double TARGET = 1.5;

  private record Program(String name, List<String> command, String screen) {}

  private record Start(double seconds, double cpuSeconds) {}

  private final Path scratch;
  private final String display;

  private StartupBenchmark(Path scratch, String display) {
    this.scratch = scratch;
    this.display = display;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Path installed =
        Stream.of("installer/target/dist/Hearken", "/opt/hearken")
            .map(Path::of)
            .filter(folder -> Files.exists(folder.resolve("bin/hearken")))
            .findFirst()
            .orElseThrow(() -> new IOException("Build the installer first: see docs/install.md"));
    System.out.println("  " + installed);
    try (Scratch scratch = Scratch.folder();
        VirtualDisplay screen = VirtualDisplay.start()) {
      new StartupBenchmark(scratch.path(), screen.display()).compare(installed.toAbsolutePath());
    }
  }

  private void compare(Path installed) throws IOException, InterruptedException {
    FirstStart clinic = new FirstStart(Files.createDirectories(scratch.resolve("hearken/clinic")));
    clinic.begin("Benchmark", "only for the benchmark".toCharArray());
    clinic.finish();
    Baseline baseline = Baseline.beside(installed, scratch);
    Path list = scratch.resolve("bare.txt");
    start(
        new Program(
            "", baseline.command("-Xshare:off", "-XX:DumpLoadedClassList=" + list), "Bare"));
    String hearken = installed.resolve("bin/hearken").toString();

    Program plain =
        new Program("Bare window, the JDK's class archive only", baseline.archived("jdk"), "Bare");
    Program bare =
        new Program(
            "Bare window, its own AppCDS",
            baseline.archived(
                "bare", "-XX:SharedClassListFile=" + list, "-cp", baseline.classPath()),
            "Bare");
    Program signIn = new Program("Hearken, to signing in", List.of(hearken), "SignInView");
    Program demo =
        new Program("Hearken's demo, to its patient list", List.of(hearken, "demo"), "Patients");
    Map<Program, Double> seconds = medians(List.of(plain, bare, signIn, demo));
    Figures.atMost(
        "Signing in, over the bare window with AppCDS",
        seconds.get(signIn) / seconds.get(bare),
        "times",
        TARGET);
    Figures.plain(
        "Signing in, over the bare window without",
        seconds.get(signIn) / seconds.get(plain),
        "times");
    Figures.plain(
        "Patient list, over the bare window with AppCDS",
        seconds.get(demo) / seconds.get(bare),
        "times");
    Figures.plain(
        "Patient list, over the bare window without",
        seconds.get(demo) / seconds.get(plain),
        "times");
  }

  private Map<Program, Double> medians(List<Program> programs)
      throws IOException, InterruptedException {
    Map<Program, List<Start>> starts = new LinkedHashMap<>();
    for (Program program : programs) {
      // Not counted: it fills the disk cache, and makes the demo's database.
      start(program);
      starts.put(program, new ArrayList<>());
    }
    for (int round = 0; round < ROUNDS; round++) {
      for (Program program : programs) {
        starts.get(program).add(start(program));
      }
    }
    Map<Program, Double> seconds = new HashMap<>();
    starts.forEach(
        (program, all) -> {
          double median = Figures.percentile(all.stream().mapToDouble(Start::seconds), 50);
          seconds.put(program, median);
          Figures.plain(program.name() + ": elapsed", median, "s");
          Figures.plain(
              program.name() + ": CPU",
              Figures.percentile(all.stream().mapToDouble(Start::cpuSeconds), 50),
              "s");
        });
    return seconds;
  }

  private Start start(Program program) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(program.command()).redirectErrorStream(true);
    builder.environment().put("DISPLAY", display);
    builder.environment().put("XDG_DATA_HOME", scratch.toString());
    // A JVM that cannot map its archive then stops, where it would have gone on more slowly.
    builder.environment().put("JDK_JAVA_OPTIONS", "-Dhearken.trace=true -Xshare:on");
    long began = System.nanoTime();
    Process process = builder.start();
    CompletableFuture.delayedExecutor(2, TimeUnit.MINUTES).execute(process::destroy);
    try (BufferedReader said = process.inputReader(StandardCharsets.UTF_8)) {
      StringJoiner others = new StringJoiner("\n");
      for (String line = said.readLine(); line != null; line = said.readLine()) {
        if (line.equals("drawn " + program.screen())) {
          return new Start(
              (System.nanoTime() - began) / 1e9,
              process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1e3);
        }
        others.add(line);
      }
      throw new IOException(program.command() + " never drew " + program.screen() + ":\n" + others);
    } finally {
      process.destroy();
      process.waitFor();
    }
  }
}
