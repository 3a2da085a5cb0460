package org.hearken.app.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.OperatingSystemMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hearken.app.ui.monitor.MonitorBenchmark;

/** What {@code ./benchmark} runs: the named parts or all of them, each in a new JVM. */
public final class Benchmark {
  /** A class with a main method that prints {@link Figures}, and fails if it could not measure. */
  private record Part(String name, String title, String mainClass, List<String> jvmFlags) {
    Part(String name, String title, Class<?> main, String... jvmFlags) {
      this(name, title, main.getName(), List.of(jvmFlags));
    }
  }

  private static final List<String> HEADLESS =
      List.of(
          "-Dtestfx.robot=glass",
          "-Dtestfx.headless=true",
          "-Dglass.platform=Monocle",
          "-Dmonocle.platform=Headless",
          "-Dheadless.geometry=1366x768-32",
          "-Dprism.order=sw",
          "-Djava.awt.headless=true");

  private static final List<Part> PARTS =
      List.of(
          // One a line, the quickest first.
          new Part("hermesd", "Decoding a HermesD capture", HermesBenchmark.class),
          new Part("analysis", "The analysis alone", AnalysisBenchmark.class),
          new Part(
              "monitor",
              "Recording 512 channels with the monitor drawing",
              MonitorBenchmark.class,
              "-Xmx512m"),
          new Part("startup", "Starting the installed app", StartupBenchmark.class),
          new Part("decision", "From a sweep's last sample to its result", DecisionBenchmark.class),
          new Part(
              "frames",
              "The Record screen, rendered in software",
              FrameRateBenchmark.class.getName(),
              HEADLESS),
          new Part(
              "waveforms",
              "The large view of waveforms, rendered in software",
              LargeViewBenchmark.class.getName(),
              HEADLESS),
          new Part("analyze", "A long WAV file, against reference.py", AnalyzeBenchmark.class),
          new Part(
              "records",
              "A clinic of 100,000 patients",
              "org.hearken.patients.ScaleBenchmark",
              List.of()),
          new Part("soak", "Eight simulated hours on a bad link", SoakBenchmark.class, "-Xmx256m"));

  private Benchmark() {}

  public static void main(String[] names) throws IOException, InterruptedException {
    List<String> known = PARTS.stream().map(Part::name).toList();
    if (!known.containsAll(List.of(names))) {
      System.err.println("Usage: ./benchmark [PART...], where a part is one of " + known);
      System.exit(2);
    }
    OperatingSystemMXBean system = ManagementFactory.getOperatingSystemMXBean();
    System.out.printf(
        Locale.ROOT,
        "%s, %d cores, load average %.1f, Java %s%n",
        system.getName(),
        system.getAvailableProcessors(),
        system.getSystemLoadAverage(),
        Runtime.version());
    int exit = 0;
    for (Part part : PARTS) {
      if ((names.length == 0 || List.of(names).contains(part.name())) && !run(part)) {
        System.out.println("  FAILED: " + part.name() + " could not be measured");
        exit = 1;
      }
    }
    System.exit(exit);
  }

  private static boolean run(Part part) throws IOException, InterruptedException {
    System.out.printf("%n%s: %s%n", part.name(), part.title());
    // A part's files go when it ends, however it ends.
    try (Scratch scratch = Scratch.folder()) {
      List<String> command = new ArrayList<>(List.of(java(), "-Djava.io.tmpdir=" + scratch.path()));
      command.addAll(part.jvmFlags());
      command.addAll(List.of("-cp", System.getProperty("java.class.path"), part.mainClass()));
      return new ProcessBuilder(command).inheritIO().start().waitFor() == 0;
    }
  }

  /** The launcher of the running JVM. */
  static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }
}
