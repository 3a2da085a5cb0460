package org.hearken.app.ui.monitor;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.app.benchmark.Figures;
import org.hearken.app.monitor.Load;
import org.hearken.app.monitor.Monitor;
import org.hearken.app.monitor.Pace;
import org.hearken.app.monitor.SimulatedArray;
import org.hearken.app.monitor.Source;
import org.hearken.app.monitor.Take;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Theme;
import org.jspecify.annotations.Nullable;

/** Records 512 channels at 40 kHz with the monitor drawing, for 60 s or the seconds given. */
public final class MonitorBenchmark {
  private static final int RATE_HZ = 40_000;

  private MonitorBenchmark() {}

  public static void main(String[] args) throws Exception {
    double seconds = args.length > 0 ? Double.parseDouble(args[0]) : 60;
    // With no display, the same pixels are drawn in memory by the processor.
    if (System.getProperty("os.name").equals("Linux") && System.getenv("DISPLAY") == null) {
      System.setProperty("glass.platform", "Monocle");
      System.setProperty("monocle.platform", "Headless");
      System.setProperty("headless.geometry", "1366x768-32");
      System.setProperty("prism.order", "sw");
    }
    Path folder = Files.createTempDirectory("hearken-benchmark");
    Path file = folder.resolve("array.bdf");
    try {
      Platform.startup(() -> {});
      measure(file, seconds);
    } finally {
      Files.deleteIfExists(file);
      Files.delete(folder);
      Platform.exit();
    }
  }

  private static void measure(Path file, double seconds) throws Exception {
    SimulatedArray array = new SimulatedArray(512, RATE_HZ);
    AtomicInteger drawn = new AtomicInteger();
    MonitorViewModel model = onScreen(() -> open(array, drawn));
    while (onScreen(
        () -> model.scope.picture.get() == null && (model.running.get() || model.changing.get()))) {
      Thread.sleep(100);
    }
    Monitor monitor = Objects.requireNonNull(onScreen(model::monitor));
    drawn.set(0);
    long began = System.nanoTime();
    Duration busy = busy();
    long writing = threadNanos("monitor-writer");
    Take take = monitor.record(file, seconds);
    take.finished()
        .get()
        .ifPresent(
            problem -> {
              throw new IllegalStateException(problem);
            });
    double elapsed = (System.nanoTime() - began) / 1e9;
    Load load = monitor.load();
    long written = threadNanos("monitor-writer");
    Figures.atLeast(
        "Recorded, 512 simulated channels at 40 kHz", (double) take.frames() / RATE_HZ, "s", 60);
    Figures.plain("Taken, until the file was synced", elapsed, "s");
    Figures.atMost("Frames dropped", (double) load.overflowedFrames(), "", 0);
    Figures.plain("Queue at its fullest", 100 * load.peakQueueShare(), "%");
    Figures.plain("Pictures drawn", drawn.get() / elapsed, "a second");
    Figures.plain(
        "Processor, with the simulation", busy().minus(busy).toNanos() / 1e9 / elapsed, "cores");
    Figures.plain("Of that, the writer", (written - writing) / 1e9 / elapsed, "cores");
    Figures.atMost("Heap allowed", (double) (Runtime.getRuntime().maxMemory() >> 20), "MB", 512);
    onScreen(
        () -> {
          model.stop();
          return true;
        });
    Background.SHARED.awaitFinished();
    Figures.plain("File", Files.size(file) / 1e6, "MB");
    Figures.atMost(
        "Samples that differ from those sent, or are missing",
        (double) wrong(file, array, take),
        "",
        0);
  }

  private static MonitorViewModel open(SimulatedArray array, AtomicInteger drawn) {
    MonitorViewModel model =
        new MonitorViewModel(
            uri -> new Source(array, Pace.LIVE, false), () -> false, Background.SHARED);
    Scene scene =
        new Scene(
            new MonitorPage(FXCollections.observableArrayList(DeviceChoice.SIMULATED), model),
            1366,
            768);
    Theme.applyTo(scene);
    AtomicBoolean fresh = new AtomicBoolean();
    model.scope.picture.addListener((unused, old, now) -> fresh.set(true));
    scene.addPostLayoutPulseListener(() -> drawn.addAndGet(fresh.getAndSet(false) ? 1 : 0));
    Stage stage = new Stage();
    stage.setScene(scene);
    stage.show();
    model.start();
    return model;
  }

  private static long wrong(Path file, SimulatedArray array, Take take) throws IOException {
    long[] frame = {0};
    long[] right = {0};
    try (Recording recording = Recordings.open(file, ReadOptions.DEFAULT)) {
      recording.read(
          IntStream.range(0, 512).boxed().toList(),
          (uv, count) -> {
            for (int c = 0; c < uv.length; c++) {
              for (int i = 0; i < Math.min(count, take.frames() - frame[0]); i++) {
                right[0] +=
                    Math.round(uv[c][i] / 0.195)
                            == array.sample(c, take.firstFrame() + frame[0] + i)
                        ? 1
                        : 0;
              }
            }
            frame[0] += count;
          });
    }
    return 512 * take.frames() - right[0];
  }

  private static long threadNanos(String name) {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().equals(name))
        .mapToLong(thread -> ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()))
        .sum();
  }

  private static Duration busy() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  private static <T extends @Nullable Object> T onScreen(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    Platform.runLater(task);
    return task.get();
  }
}
