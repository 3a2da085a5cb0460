package org.hearken.app.session;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.hearken.acquisition.Capabilities;
import org.hearken.acquisition.Device;
import org.hearken.acquisition.DeviceProfile;
import org.hearken.acquisition.LinkHealth;
import org.hearken.acquisition.UnitMode;
import org.hearken.acquisition.devices.Amplifiers;
import org.hearken.app.session.timing.UnitConnection;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Sound;
import org.hearken.stimulus.SpeechSound;
import org.hearken.stimulus.ToneBurst;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One connected unit. Any thread may call, and only connecting and closing take any time. */
public final class Booth implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Booth.class);
  private static final int CONNECT_SECONDS = 5;
  private static final int TONE_SECONDS = 30;

  private final DeviceChoice choice;
  private final UnitConnection connection;
  private final DisplayBuffer display;
  private final ActivityLoop loop;
  private final @Nullable SimulatedUnit simulated;
  private volatile ImpedanceStatus impedance = ImpedanceStatus.NONE;
  private volatile AtomicBoolean toneSounded = new AtomicBoolean();
  private volatile AtomicReference<ToneStatus> tone = new AtomicReference<>(ToneStatus.SILENT);
  private volatile boolean closed;
  private Runnable afterClosing = () -> {};

  private Booth(
      DeviceChoice choice,
      Device device,
      DeviceProfile profile,
      @Nullable SimulatedUnit simulated) {
    this.choice = choice;
    this.simulated = simulated;
    connection = UnitConnection.of(device, profile);
    display = new DisplayBuffer(device.rateHz(), device.montage().leads().get(0).perCount());
    loop = new ActivityLoop(connection, display);
  }

  /** Connects, and waits to hear from the unit. Only the simulated one has a speed. */
  public static Booth connect(DeviceChoice choice, DeviceProfile profile, double speed) {
    try {
      if (choice.simulated()) {
        SimulatedUnit unit = new SimulatedUnit(speed);
        return connect(choice, unit.driver(profile), profile, unit);
      }
      return connect(choice, Amplifiers.forSession(choice.uri(), profile), profile, null);
    } catch (IOException | IllegalArgumentException e) {
      throw new SessionException(Messages.of("connect.failed", choice.uri(), e.getMessage()), e);
    }
  }

  /** Connects to a board that is the clock. No time passes until a {@link Bench} steps it. */
  static Booth onBoardClock(DeviceChoice choice, DeviceProfile profile) {
    try {
      Device board = choice.provider().orElseThrow().steppedDriver(choice.uri(), profile);
      Booth booth = new Booth(choice, board, profile, null);
      try {
        booth.connection.device().start(booth.connection.playlist()::fill, booth.loop);
      } catch (IOException e) {
        booth.close();
        throw e;
      }
      return booth;
    } catch (IOException | IllegalArgumentException e) {
      throw new SessionException(Messages.of("connect.failed", choice.uri(), e.getMessage()), e);
    }
  }

  static Booth connect(
      DeviceChoice choice, Device device, DeviceProfile profile, @Nullable SimulatedUnit simulated)
      throws IOException {
    Booth booth = new Booth(choice, device, profile, simulated);
    try {
      device.start(booth.connection.playlist()::fill, booth.loop);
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

  Capabilities capabilities() {
    return connection.device().capabilities();
  }

  public LinkHealth link() {
    return connection.device().health();
  }

  public LiveTrace trace() {
    return display.trace();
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
        () -> SoundPath.of(connection).impedance(status -> impedance = status),
        problem -> {});
  }

  public ImpedanceStatus impedance() {
    return impedance;
  }

  /** A steady tone for a sound level meter. Nobody may be wearing the transducer. */
  public void playCalibrationTone(Ear ear, int hz, DbFs level) {
    playSteadily(
        ear, new ToneBurst(hz, 50, TONE_SECONDS * 1000).render(connection.audioRateHz(), level));
  }

  /** A speech sound, over and over with no pause, so that a meter shows its mean level. */
  public void playCalibrationSound(SpeechSound sound, DbFs level) {
    float[] once = sound.render(connection.audioRateHz(), level);
    float[] repeated =
        new float[TONE_SECONDS * connection.audioRateHz() / once.length * once.length];
    for (int i = 0; i < repeated.length; i++) {
      repeated[i] = once[i % once.length];
    }
    playSteadily(Ear.BOTH, repeated);
  }

  private void playSteadily(Ear ear, float[] samples) {
    // The loudspeaker is on the right output.
    Sound steady = Sound.in(ear == Ear.BOTH ? Ear.RIGHT : ear, samples);
    // Its own status, or the end of the tone before it would be taken for the end of this one.
    AtomicReference<ToneStatus> status = new AtomicReference<>(new ToneStatus(true, null));
    tone = status;
    AtomicBoolean sounded = new AtomicBoolean();
    toneSounded = sounded;
    start(
        UnitMode.RECORD,
        () -> new ToneActivity(connection, steady, status::set, () -> sounded.set(true)),
        problem -> status.set(new ToneStatus(false, problem.orElse(null))));
  }

  /** Whether the latest calibration sound got past its checks, and lasted for a meter to read. */
  public boolean toneSounded() {
    return toneSounded.get();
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
    connection.playlist().mute();
    connection.device().close();
    loop.close(problem);
    try {
      if (simulated != null) {
        simulated.emulator().close();
      }
    } catch (IOException e) {
      LOG.warn("The emulator did not close", e);
    }
    afterClosing.run();
  }

  synchronized void afterClosing(Runnable action) {
    afterClosing = action;
  }

  UnitConnection connection() {
    return connection;
  }

  void run(TestPlan plan, TestObserver observer) {
    start(
        UnitMode.RECORD,
        () -> new TestActivity(connection, display, plan, observer),
        problem ->
            observer.changed(
                Phase.FAILED, List.of(), 0, problem.orElse(Messages.of("run.nothingPlayed"))));
  }

  void order(Consumer<TestActivity> order) {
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
