package org.hearken.app.ui.monitor;

import java.time.Duration;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.hearken.acquisition.LinkHealth;
import org.hearken.acquisition.Montage;
import org.hearken.app.monitor.Load;
import org.hearken.app.monitor.Monitor;
import org.hearken.app.monitor.Pace;
import org.hearken.stimulus.text.Messages;

/** The link's figures and this program's own, once a second. */
final class LoadViewModel {
  final StringProperty link = new SimpleStringProperty("");
  final StringProperty computer = new SimpleStringProperty("");
  final BooleanProperty overflowed = new SimpleBooleanProperty();

  /** Empty for a file. */
  final ObjectProperty<List<Long>> arrivals = new SimpleObjectProperty<>(List.of());

  private long lastNanos;
  private long lastFrames;
  private long lastBusyNanos;

  void reset() {
    lastNanos = System.nanoTime();
    lastFrames = 0;
    lastBusyNanos = busyNanos();
    overflowed.set(false);
    link.set("");
    computer.set("");
    arrivals.set(List.of());
  }

  void poll(Monitor monitor) {
    long nanos = System.nanoTime() - lastNanos;
    if (nanos >= 1_000_000_000) {
      read(monitor, nanos, false);
    }
  }

  /** The last counts stay on the screen. */
  void stopped(Monitor monitor) {
    read(monitor, Math.max(1, System.nanoTime() - lastNanos), true);
  }

  private void read(Monitor monitor, long nanos, boolean stopped) {
    Load load = monitor.load();
    LinkHealth health = load.link();
    long busy = busyNanos();
    double bits =
        (load.frames() - lastFrames)
            * (double) monitor.montage().map(LoadViewModel::frameBits).orElse(0);
    link.set(
        Messages.of(
            "link",
            Messages.of(stopped ? "stopped" : "state." + health.state()),
            monitor.montage().map(Montage::rateHz).orElse(0),
            stopped ? 0 : bits * 1000 / nanos,
            health.packets(),
            Messages.of(monitor.source().lossEstimated() ? "lostEstimate" : "lost", health.lost()),
            health.corrupt(),
            health.foreign()));
    Runtime runtime = Runtime.getRuntime();
    computer.set(
        Messages.of(
            "load",
            load.queueShare(),
            load.peakQueueShare(),
            load.overflowedFrames(),
            (double) (busy - lastBusyNanos) / nanos / runtime.availableProcessors(),
            (runtime.totalMemory() - runtime.freeMemory()) >> 20,
            runtime.maxMemory() >> 20));
    overflowed.set(load.overflowedFrames() + health.overflowed() > 0);
    arrivals.set(monitor.source().pace() == Pace.LIVE ? load.arrivals() : List.of());
    lastNanos += nanos;
    lastFrames = load.frames();
    lastBusyNanos = busy;
  }

  /** The samples' own bits, without whatever the link wraps them in. */
  private static int frameBits(Montage montage) {
    return montage.leads().stream()
        .mapToInt(
            lead -> 1 + Integer.SIZE - Integer.numberOfLeadingZeros(lead.fullScaleCounts() - 1))
        .sum();
  }

  private static long busyNanos() {
    return ProcessHandle.current().info().totalCpuDuration().map(Duration::toNanos).orElse(0L);
  }
}
