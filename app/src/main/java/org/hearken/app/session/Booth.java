package org.hearken.app.session;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.hearken.acquisition.Device;
import org.hearken.acquisition.LinkClock;
import org.hearken.acquisition.LinkHealth;
import org.hearken.acquisition.UnitMode;
import org.hearken.acquisition.cc3200.Cc3200Address;
import org.hearken.acquisition.cc3200.Cc3200Driver;
import org.hearken.analysis.RunAnalysis;
import org.hearken.analysis.RunResult;
import org.hearken.app.protocol.Assets;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Sound;
import org.hearken.stimulus.ToneBurst;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One connected unit. Any thread may call, and only connecting and closing take any time. */
public final class Booth implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Booth.class);
  private static final int CONNECT_SECONDS = 5;
  private static final int TONE_SECONDS = 30;

  private final DeviceChoice choice;
  private final Rig rig;
  private final ActivityLoop loop;
  private final @Nullable SimulatedUnit simulated;
  private volatile ImpedanceStatus impedance = ImpedanceStatus.NONE;
  private volatile AtomicReference<ToneStatus> tone = new AtomicReference<>(ToneStatus.SILENT);
  private volatile boolean closed;

  private Booth(DeviceChoice choice, Device device, @Nullable SimulatedUnit simulated) {
    this.choice = choice;
    this.simulated = simulated;
    rig = Rig.of(device, Assets.deviceProfile());
    loop = new ActivityLoop(rig);
  }

  /** Connects, and waits to hear from the unit. Only the simulated one has a speed. */
  public static Booth connect(DeviceChoice choice, double speed) {
    try {
      if (choice.simulated()) {
        SimulatedUnit unit = SimulatedUnit.start(speed);
        return connect(choice, unit.driver(), unit);
      }
      return connect(
          choice, new Cc3200Driver(Cc3200Address.parse(choice.uri()), LinkClock.SYSTEM), null);
    } catch (IOException | IllegalArgumentException e) {
      throw new SessionException(Messages.of("connect.failed", choice.uri(), e.getMessage()), e);
    }
  }

  static Booth connect(DeviceChoice choice, Device device, @Nullable SimulatedUnit simulated)
      throws IOException {
    Booth booth = new Booth(choice, device, simulated);
    try {
      device.start(booth.rig.playlist()::fill, booth.loop);
      long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(CONNECT_SECONDS);
      while (device.health().packets() == 0) {
        if (System.nanoTime() > deadline) {
          throw new IOException(Messages.of("connect.silent", CONNECT_SECONDS));
        }
        LockSupport.parkNanos(5_000_000);
      }
      return booth;
    } catch (IOException | RuntimeException e) {
      booth.close();
      throw e;
    }
  }

  public DeviceChoice choice() {
    return choice;
  }

  public LinkHealth link() {
    return rig.device().health();
  }

  public LiveTrace trace() {
    return rig.display().trace();
  }

  public Optional<SimulatedUnit> simulated() {
    return Optional.ofNullable(simulated);
  }

  /** Ends whatever is playing. A run stops, and is saved. */
  public void silence() {
    loop.silence();
  }

  /** Measures until the sound is stopped or something else is started. */
  public void measureImpedance() {
    impedance = ImpedanceStatus.NONE;
    start(
        UnitMode.IMPEDANCE,
        () -> new ImpedanceActivity(rig, status -> impedance = status),
        problem -> {});
  }

  public ImpedanceStatus impedance() {
    return impedance;
  }

  /** A steady tone for a sound level meter. Nobody may be wearing the transducer. */
  public void playCalibrationTone(Ear ear, int hz, DbFs level) {
    Sound steady =
        Sound.in(ear, new ToneBurst(hz, 50, TONE_SECONDS * 1000).render(rig.rateHz(), level));
    // Its own status, or the end of the tone before it would be taken for the end of this one.
    AtomicReference<ToneStatus> status = new AtomicReference<>(new ToneStatus(true, null));
    tone = status;
    start(
        UnitMode.RECORD,
        () -> new ToneActivity(rig, steady, status::set),
        problem -> status.set(new ToneStatus(false, problem.orElse(null))));
  }

  public ToneStatus tone() {
    return Objects.requireNonNull(tone.get());
  }

  /** Ends the sound, saves a run in progress, and disconnects. */
  @Override
  public void close() {
    close(null);
  }

  synchronized void close(@Nullable String problem) {
    if (closed) {
      return;
    }
    closed = true;
    rig.playlist().mute();
    rig.device().close();
    loop.close(problem);
    try {
      if (simulated != null) {
        simulated.emulator().close();
      }
    } catch (IOException e) {
      LOG.warn("The emulator did not close", e);
    }
  }

  Rig rig() {
    return rig;
  }

  void run(RunPlan plan, RunObserver observer) {
    RunResult nothing = new RunAnalysis(plan.header().settings()).result();
    observer.changed(Phase.CHECKING, nothing, 0, null);
    start(
        UnitMode.RECORD,
        () -> new RunActivity(rig, plan, observer),
        problem ->
            observer.changed(
                Phase.FAILED, nothing, 0, problem.orElse(Messages.of("run.nothingPlayed"))));
  }

  void order(Consumer<RunActivity> order) {
    loop.order(order);
  }

  void start(UnitMode mode, ActivityLoop.Starter starter, Consumer<Optional<String>> cancelled) {
    if (closed) {
      cancelled.accept(Optional.of(Messages.of("link.closed")));
      return;
    }
    loop.start(
        new ActivityLoop.Pending(
            () -> {
              // Nobody can reach the switch of a simulated unit. The probe still checks it.
              simulated().ifPresent(unit -> unit.flipSwitch(mode));
              return starter.start();
            },
            cancelled));
  }
}
