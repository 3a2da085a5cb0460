package org.hearken.app.benchmark;

import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.stream.IntStream;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.RunAnalysis;
import org.hearken.analysis.SweepStream;

/** The analysing thread's CPU time, from a cold start. */
final class AnalysisBenchmark {
  private static final AnalysisSettings ADULT = AnalysisSettings.standard(AgeGroup.ADULT);

  private AnalysisBenchmark() {}

  public static void main(String[] args) {
    for (int[] looks : new int[][] {{10, 120}, {5, 300}, {1, 1000}}) {
      Figures.plain(
          "Boundary for a look every " + looks[0] + " sweeps up to " + looks[1],
          cpuMs(() -> new RunAnalysis(ADULT.withLooks(looks[0], looks[1])).result()),
          "ms");
    }
    for (int rateHz : new int[] {44_100, 16_000, 250}) {
      double[] second = new Random(1).doubles(rateHz, -17, 17).toArray();
      RunAnalysis run = new RunAnalysis(ADULT);
      Figures.plain("20 minutes at " + rateHz + " Hz", cpuMs(() -> stream(second, run)), "ms");
      Figures.plain(
          "One result of " + run.result().accepted() + " sweeps for the live screen",
          cpuMs(() -> IntStream.range(0, 1000).forEach(i -> run.result())) / 1000,
          "ms");
    }
  }

  private static void stream(double[] second, RunAnalysis run) {
    SweepStream stream = new SweepStream(second.length, ADULT, -400, 400, run::add);
    for (double onset = 1; onset < 1199; onset += 1.237) {
      stream.onset(onset, 0);
    }
    for (int i = 0; i < 1200; i++) {
      stream.accept(second, second.length);
    }
    stream.finish();
  }

  private static double cpuMs(Runnable work) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    work.run();
    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
  }
}
