package org.hearken.app.ui.backup;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.util.Duration;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Notice.Message;
import org.hearken.patients.backup.BackupSchedule;
import org.hearken.patients.backup.BackupSettings;
import org.hearken.patients.backup.BackupStatus;
import org.hearken.patients.backup.Progress;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** Runs a clinic's backups in the background while its window is open, and says how they stand. */
public final class AutomaticBackup {
  private static final int LOOK_EVERY_SECONDS = 300;
  private static final double NOT_RUNNING = -1;

  final ObjectProperty<@Nullable BackupStatus> status = new SimpleObjectProperty<>();
  final ObjectProperty<Message> summary = new SimpleObjectProperty<>(Message.NONE);
  final ObjectProperty<Message> refusal = new SimpleObjectProperty<>(Message.NONE);
  final DoubleProperty progress = new SimpleDoubleProperty(NOT_RUNNING);
  final BooleanProperty busy = new SimpleBooleanProperty();
  final BooleanProperty inSession = new SimpleBooleanProperty();

  private final Clinic clinic;
  private final BooleanSupplier sessionInProgress;
  private final @Nullable BackupSchedule schedule;
  private final AtomicBoolean mustWait = new AtomicBoolean();
  private final Timeline timer = new Timeline();
  private int secondsToLook;

  /** {@code sessionInProgress} is asked on the FX thread. The demo clinic is never backed up. */
  public AutomaticBackup(Clinic clinic, BooleanSupplier sessionInProgress) {
    this.clinic = clinic;
    this.sessionInProgress = sessionInProgress;
    schedule =
        clinic
            .backups()
            .map(backups -> new BackupSchedule(backups, Instant::now, mustWait::get))
            .orElse(null);
    if (schedule != null) {
      timer.getKeyFrames().add(new KeyFrame(Duration.seconds(1), event -> eachSecond()));
      timer.setCycleCount(Animation.INDEFINITE);
      timer.play();
      eachSecond();
    }
  }

  /** Takes no room while all is well, during a session, or while a backup is putting it right. */
  public Node warning() {
    Notice notice =
        Notice.following(
            Bindings.createObjectBinding(
                () -> {
                  Message now = summary.get();
                  boolean quiet = now.kind() == Notice.Kind.SUCCESS || now.text().isEmpty();
                  return quiet || inSession.get() || progress.get() >= 0
                      ? Message.NONE
                      : new Message(now.kind(), now.text() + " " + Messages.of("openSettings"));
                },
                summary,
                inSession,
                progress));
    notice.setId("backup-warning");
    return notice;
  }

  public static String tabTitle() {
    return Messages.of("tab");
  }

  /** The tab in Settings, for whoever is signed in now. */
  public Node tab() {
    return schedule == null
        ? Controls.card(Controls.wrapped(Messages.of("demo")))
        : new BackupView(this, clinic.records().operator().isAdministrator());
  }

  /** A backup under way is abandoned, and leaves nothing behind. */
  public void close() {
    timer.stop();
    mustWait.set(true);
  }

  void backUpNow() {
    work(BackupSchedule::backUpNow);
  }

  void choose(String folder, int keep) {
    refusal.set(Message.NONE);
    try {
      BackupSettings settings = new BackupSettings(Path.of(folder.strip()), keep);
      if (schedule != null) {
        busy.set(true);
        BackupSchedule open = schedule;
        Background.SHARED.call(
            () -> open.choose(settings),
            now -> {
              show(now);
              secondsToLook = 0;
            },
            why -> {
              busy.set(false);
              refusal.set(Message.error(why));
            });
      }
    } catch (InvalidPathException e) {
      refusal.set(Message.error(Messages.of("badPath", folder)));
    }
  }

  private void eachSecond() {
    boolean session = sessionInProgress.getAsBoolean();
    mustWait.set(session);
    inSession.set(session);
    secondsToLook = session ? 0 : secondsToLook - 1;
    if (!session && secondsToLook <= 0 && !busy.get()) {
      secondsToLook = LOOK_EVERY_SECONDS;
      work(BackupSchedule::tick);
    }
  }

  private void work(BiFunction<BackupSchedule, Progress, BackupStatus> job) {
    BackupSchedule open = Objects.requireNonNull(schedule);
    busy.set(true);
    Background.SHARED.call(
        () -> job.apply(open, new ShownProgress(progress)),
        this::show,
        why -> finish(Message.error(Messages.of("state.FAILED", why))));
  }

  private void show(BackupStatus now) {
    status.set(now);
    finish(BackupWording.of(now));
  }

  private void finish(Message message) {
    summary.set(message);
    progress.set(NOT_RUNNING);
    busy.set(false);
  }
}
