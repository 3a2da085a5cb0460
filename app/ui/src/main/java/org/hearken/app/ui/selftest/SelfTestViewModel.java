package org.hearken.app.ui.selftest;

import java.nio.file.Path;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import org.hearken.acquisition.simulation.Amplifier;
import org.hearken.app.report.SelfTestReport;
import org.hearken.app.selftest.BenchSetup;
import org.hearken.app.selftest.GraphAxis;
import org.hearken.app.selftest.SelfTest;
import org.hearken.app.selftest.SelfTestResult;
import org.hearken.app.selftest.StepOutcome;
import org.hearken.app.selftest.TestStep;
import org.hearken.app.session.Booth;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.stimulus.text.Messages;
import org.hearken.stimulus.text.TypedNumber;
import org.jspecify.annotations.Nullable;

/**
 * One device's self-test as it stands. The unit is connected only while a step runs, and never
 * during a session.
 */
final class SelfTestViewModel {

  final DeviceChoice device;
  final ObjectProperty<TestStep> step = new SimpleObjectProperty<>(TestStep.NOISE);
  final ObservableMap<TestStep, StepOutcome> outcomes =
      FXCollections.observableMap(new EnumMap<>(TestStep.class));
  final BooleanProperty nobodyConnected = new SimpleBooleanProperty();
  final StringProperty attenuatorUv =
      new SimpleStringProperty(GraphAxis.label(BenchSetup.STANDARD.attenuatorUv()));
  final ObjectProperty<DemoFault> fault = new SimpleObjectProperty<>(DemoFault.NONE);
  final BooleanProperty running = new SimpleBooleanProperty();
  final DoubleProperty progress = new SimpleDoubleProperty();
  final MessageProperty message = new MessageProperty();

  private final Function<DeviceChoice, Booth> connect;
  private final BooleanSupplier sessionInProgress;
  private final Background background;
  private final AtomicReference<@Nullable Booth> booth = new AtomicReference<>();
  private volatile boolean stopped;
  private volatile double shareDone;
  private BenchSetup setup = BenchSetup.STANDARD;
  private Instant lastRun = Instant.EPOCH;

  SelfTestViewModel(
      DeviceChoice device,
      Function<DeviceChoice, Booth> connect,
      BooleanSupplier sessionInProgress,
      Background background) {
    this.device = device;
    this.connect = connect;
    this.sessionInProgress = sessionInProgress;
    this.background = background;
    // Another fault makes it another unit.
    fault.addListener((unused, old, now) -> outcomes.clear());
    step.addListener((unused, old, now) -> message.clear());
  }

  /** Ends a step at once, and frees the unit. */
  void stop() {
    stopped = true;
    Booth unit = booth.get();
    if (unit != null) {
      unit.silence();
      background.run(unit::close, () -> {}, message::error);
    }
  }

  /** By the time the operator is back, somebody may be wearing the electrodes. */
  void leave() {
    stop();
    nobodyConnected.set(false);
  }

  void poll() {
    progress.set(shareDone);
  }

  void run() {
    if (running.get() || !mayRun()) {
      return;
    }
    TestStep chosen = step.get();
    BenchSetup bench = setup;
    Amplifier amplifier = fault.get().amplifier();
    outcomes.remove(chosen);
    message.clear();
    stopped = false;
    shareDone = 0;
    running.set(true);
    background.call(
        () -> measure(chosen, bench, amplifier),
        outcome -> {
          lastRun = Instant.now();
          outcomes.put(chosen, outcome);
          running.set(false);
        },
        why -> {
          running.set(false);
          message.error(why);
        });
  }

  void next() {
    List<TestStep> steps = List.of(TestStep.values());
    step.set(steps.get(Math.min(steps.indexOf(step.get()) + 1, steps.size() - 1)));
  }

  SelfTestResult result() {
    return new SelfTestResult(device, lastRun, setup, List.copyOf(outcomes.values()));
  }

  void save(Path pdf) {
    SelfTestResult result = result();
    background.call(
        () -> {
          SelfTestReport.write(result, pdf);
          return pdf;
        },
        saved -> message.success(Messages.of("saved", saved)),
        message::error);
  }

  private boolean mayRun() {
    if (sessionInProgress.getAsBoolean() || !nobodyConnected.get()) {
      message.error(
          Messages.of(sessionInProgress.getAsBoolean() ? "sessionInProgress" : "confirmFirst"));
      return false;
    }

    try {
      BenchSetup now =
          new BenchSetup(
              TypedNumber.decimal(attenuatorUv.get(), 0, Double.MAX_VALUE).orElse(Double.NaN),
              setup.sweeps());
      if (!now.equals(setup)) {
        // The report states one attenuator, so figures that rest on another must go.
        outcomes.keySet().removeAll(List.of(TestStep.CUT_OFFS, TestStep.LINEARITY));
      }
      setup = now;
      return true;
    } catch (IllegalArgumentException e) {
      message.error(Background.messageOf(e));
      return false;
    }
  }

  private StepOutcome measure(TestStep chosen, BenchSetup bench, Amplifier amplifier) {
    try (Booth unit = connect.apply(device)) {
      booth.set(unit);
      return stopped
          ? StepOutcome.notRun(chosen)
          : new SelfTest(unit, bench, amplifier).run(chosen, share -> shareDone = share);
    } finally {
      booth.set(null);
    }
  }
}
