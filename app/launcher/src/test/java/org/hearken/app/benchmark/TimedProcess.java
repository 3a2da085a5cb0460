package org.hearken.app.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A whole process, from its start to its end, as the operating system accounts for it. */
record TimedProcess(double seconds, double cpuSeconds, double peakMb, String output) {
  static final String PYTHON = "/usr/bin/python3";

  /** Java cannot ask what a child that has ended used. */
  private static final String STOPWATCH =
      """
      import resource, subprocess, sys, time
      start = time.perf_counter()
      output = subprocess.run(sys.argv[1:], check=True, stdout=subprocess.PIPE).stdout
      seconds = time.perf_counter() - start
      used = resource.getrusage(resource.RUSAGE_CHILDREN)
      megabytes = used.ru_maxrss / (2**20 if sys.platform == 'darwin' else 2**10)
      print(seconds, used.ru_utime + used.ru_stime, megabytes, output.decode())
      """;

  static TimedProcess of(String... command) throws IOException, InterruptedException {
    List<String> timed = new ArrayList<>(List.of(PYTHON, "-c", STOPWATCH));
    timed.addAll(List.of(command));
    Process process =
        new ProcessBuilder(timed).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String[] said =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split(" ", 4);
    if (process.waitFor() != 0) {
      throw new IOException("This failed: " + String.join(" ", command));
    }
    return new TimedProcess(
        Double.parseDouble(said[0]),
        Double.parseDouble(said[1]),
        Double.parseDouble(said[2]),
        said[3]);
  }

  /** Prints the median of each figure, and gives them with the first run's output. */
  static TimedProcess printMedian(String name, List<TimedProcess> runs) {
    TimedProcess median =
        new TimedProcess(
            Figures.percentile(runs.stream().mapToDouble(TimedProcess::seconds), 50),
            Figures.percentile(runs.stream().mapToDouble(TimedProcess::cpuSeconds), 50),
            Figures.percentile(runs.stream().mapToDouble(TimedProcess::peakMb), 50),
            runs.get(0).output());
    Figures.plain(name + ": elapsed", median.seconds(), "s");
    Figures.plain(name + ": CPU", median.cpuSeconds(), "s");
    Figures.plain(name + ": peak resident memory", median.peakMb(), "MB");
    return median;
  }
}
