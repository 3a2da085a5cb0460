package org.hearken.app.benchmark;

import com.sun.javafx.perf.PerformanceTracker;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javafx.scene.Scene;
import org.hearken.app.ui.session.Operator;
import org.slf4j.LoggerFactory;

/** The Record screen during an audiogram in real time, drawn by the software renderer. */
final class FrameRateBenchmark {
  private static final int SETTLING_SECONDS = 15;
  private static final int SECONDS = 45;

  private FrameRateBenchmark() {}

  public static void main(String[] args) {
    // TestFX's threads would keep the JVM alive.
    int exit = 1;
    try {
      Path folder = Files.createTempDirectory("clinic");
      Operator operator = new Operator(folder.resolve("data"), folder.resolve("unused.pdf"));
      operator.launch();
      try {
        measure(startAudiogram(operator));
        exit = operator.canUse("#pause-run") ? 0 : 1;
      } finally {
        operator.quit();
      }
    } catch (Exception | AssertionError e) {
      LoggerFactory.getLogger(FrameRateBenchmark.class).error("The screen could not be timed", e);
    }
    System.exit(exit);
  }

  private static Scene startAudiogram(Operator operator) {
    operator.addPatient();
    for (String id :
        List.of(
            "#start-session",
            "#connect",
            "#accept-impedances",
            "#demo-speed-1",
            "#start-audiogram")) {
      operator.click(id);
    }
    return operator.ready("#live-eeg").getScene();
  }

  static void measure(Scene scene) throws InterruptedException {
    PerformanceTracker tracker = PerformanceTracker.getSceneTracker(scene);
    TimeUnit.SECONDS.sleep(SETTLING_SECONDS);
    double[] rates = new double[SECONDS];
    long cpuNanos = drawingNanos();
    for (int i = 0; i < SECONDS; i++) {
      tracker.resetAverageFPS();
      TimeUnit.SECONDS.sleep(1);
      rates[i] = tracker.getAverageFPS();
    }
    Figures.atLeast(
        "Mean of " + SECONDS + " seconds", Arrays.stream(rates).sum() / SECONDS, "frames/s", 30);
    Figures.atLeast("Worst second", Figures.percentile(Arrays.stream(rates), 0), "frames/s", 30);
    Figures.atMost(
        "CPU for a frame, layout and rendering",
        (drawingNanos() - cpuNanos) / 1e6 / Arrays.stream(rates).sum(),
        "ms",
        1000 / 30.0);
  }

  private static long drawingNanos() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().matches("JavaFX Application Thread|QuantumRenderer.*"))
        .mapToLong(thread -> ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()))
        .sum();
  }
}
