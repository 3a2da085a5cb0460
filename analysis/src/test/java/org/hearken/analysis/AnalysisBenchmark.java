package org.hearken.analysis;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Prints the analysing thread's CPU time, from a cold start. Run by hand: see docs/methods.md. */
final class AnalysisBenchmark {
  private AnalysisBenchmark() {}

  public static void main(String[] args) {
    for (int[] looks : new int[][] {{10, 120}, {5, 300}, {1, 1000}}) {
      time(
          "boundary " + Arrays.toString(looks),
          () -> SequentialBoundary.p(new LookSchedule(looks[0], looks[1]), 0.05));
    }
    for (int rateHz : new int[] {44_100, 16_000, 250}) {
      double[] second = Signals.noise(rateHz, 1, 10);
      RunAnalysis run = new RunAnalysis(Signals.ADULT);
      time("20 minutes at " + rateHz + " Hz", () -> stream(rateHz, second, run));
      time(
          "1000 results of " + run.result().accepted() + " sweeps",
          () -> IntStream.range(0, 1000).forEach(i -> run.result()));
    }
  }

  private static void stream(int rateHz, double[] second, RunAnalysis run) {
    SweepStream stream = new SweepStream(rateHz, Signals.ADULT, -400, 400, run::add);
    for (double onset = 1; onset < 1199; onset += 1.237) {
      stream.onset(onset, 0);
    }
    for (int i = 0; i < 1200; i++) {
      stream.accept(second, second.length);
    }
    stream.finish();
  }

  private static void time(String name, Runnable work) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    work.run();
    long end = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    System.out.println(name + ": " + (end - start) / 1_000_000 + " ms");
  }
}
