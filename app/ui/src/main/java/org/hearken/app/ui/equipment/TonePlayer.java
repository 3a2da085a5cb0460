package org.hearken.app.ui.equipment;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.hearken.app.session.Booth;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.session.ImpedanceStatus;
import org.hearken.app.session.SessionException;
import org.hearken.app.session.ToneStatus;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.SoundRefusedException;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** Plays calibration tones, connecting for the first. It never touches a unit during a session. */
final class TonePlayer {
  /** The tone that was asked for and has not ended. */
  final ObjectProperty<@Nullable Signal> playing = new SimpleObjectProperty<>();

  final BooleanProperty connecting = new SimpleBooleanProperty();
  final MessageProperty message = new MessageProperty();

  private final Function<DeviceChoice, Booth> connect;
  private final BooleanSupplier sessionInProgress;
  private final Background background;
  private final AtomicReference<@Nullable Booth> booth = new AtomicReference<>();

  /** Raised by each release, which a connection still being made must notice. */
  private final AtomicInteger releases = new AtomicInteger();

  private boolean confirmed;

  /** For the sound that the unit was last given, until it has come out. */
  private @Nullable Runnable awaited;

  TonePlayer(
      Function<DeviceChoice, Booth> connect,
      BooleanSupplier sessionInProgress,
      Background background) {
    this.connect = connect;
    this.sessionInProgress = sessionInProgress;
    this.background = background;
  }

  /** A transducer's first sound is played only once the operator says nobody is listening. */
  boolean needsConfirmation() {
    return !confirmed && !sessionInProgress.getAsBoolean();
  }

  /** The next sound is for another transducer, which somebody may be wearing. */
  void changeTransducer() {
    stop();
    confirmed = false;
  }

  /** Runs {@code sounded} once the sound has come out, and never if it is refused or cancelled. */
  void play(DeviceChoice device, Signal signal, DbFs level, Runnable sounded) {
    confirmed = !sessionInProgress.getAsBoolean();
    start(device, signal, level, sounded);
  }

  void measure(DeviceChoice device, Signal drive) {
    start(device, drive, new DbFs(Double.NEGATIVE_INFINITY), () -> {});
  }

  private void start(DeviceChoice device, Signal signal, DbFs level, Runnable sounded) {
    if (sessionInProgress.getAsBoolean()) {
      fail(Messages.of("sessionInProgress"));
      return;
    }
    if (connecting.get()) {
      return;
    }
    settle();
    playing.set(signal);
    if (booth.get() != null) {
      sound(signal, level, sounded);
      return;
    }
    connecting.set(true);
    message.info(Messages.of("connecting", device.name()));
    int releasesBefore = releases.get();
    background.run(
        () -> {
          booth.set(connect.apply(device));
          if (releases.get() != releasesBefore) {
            closeBooth(booth.getAndSet(null));
          }
        },
        () -> {
          connecting.set(false);
          // Esc while connecting means that the tone is no longer wanted.
          if (signal.equals(playing.get())) {
            sound(signal, level, sounded);
          }
        },
        why -> {
          connecting.set(false);
          confirmed = false;
          fail(why);
        });
  }

  /** Notices a tone that has ended by itself, or that the unit could not play. */
  void poll() {
    Booth unit = booth.get();
    if (unit == null || playing.get() == null || connecting.get()) {
      return;
    }
    if (playing.get() instanceof Signal.Drive drive) {
      poll(drive, unit.impedance());
      return;
    }
    ToneStatus status = unit.tone();
    noticeSound();
    String problem = status.problem();
    if (!status.active()) {
      playing.set(null);
      message.clear();
    }
    if (problem != null) {
      message.error(problem);
    }
  }

  private void poll(Signal.Drive drive, ImpedanceStatus status) {
    String problem = status.problem();
    if (status.impedances() != null) {
      stop();
      drive.measured().accept(status);
    } else if (problem != null) {
      // The unit keeps trying, so moving its switch is enough.
      message.warning(problem);
    }
  }

  void stop() {
    settle();
    Booth unit = booth.get();
    if (unit != null) {
      unit.silence();
    }
    playing.set(null);
    message.clear();
  }

  /** Ends the sound and frees the unit for a session. */
  void release() {
    changeTransducer();
    releases.incrementAndGet();
    Booth unit = booth.getAndSet(null);
    background.run(() -> closeBooth(unit), () -> {}, this::fail);
  }

  private void noticeSound() {
    Booth unit = booth.get();
    Runnable sounded = awaited;
    if (unit != null && sounded != null && unit.toneSounded()) {
      awaited = null;
      sounded.run();
    }
  }

  /** The sound is about to end, and has either come out by now or never will. */
  private void settle() {
    noticeSound();
    awaited = null;
  }

  private void sound(Signal signal, DbFs level, Runnable sounded) {
    Booth unit = booth.get();
    if (unit == null) {
      return;
    }
    try {
      signal.start(unit, level);
      awaited = sounded;
      String doing = signal instanceof Signal.Drive ? "measuring" : "playing";
      message.info(Messages.of(doing, signal.text(), Math.abs(level.value())));
    } catch (SessionException | SoundRefusedException refused) {
      unit.silence();
      fail(Background.messageOf(refused));
    }
  }

  private static void closeBooth(@Nullable Booth unit) {
    if (unit != null) {
      unit.close();
    }
  }

  private void fail(String why) {
    playing.set(null);
    message.error(why);
  }
}
