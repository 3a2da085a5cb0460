package org.hearken.patients.backup;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides when to back up, and remembers how it went. It has no thread or timer of its own. */
public final class BackupSchedule {
  /** Under a day, so that a clinic that opens a little earlier than yesterday is backed up too. */
  private static final Duration DUE = Duration.ofHours(20);

  private static final Duration OVERDUE = Duration.ofDays(2);
  private static final Duration RETRY = Duration.ofMinutes(30);

  private final Backups backups;
  private final Supplier<Instant> clock;
  private final BooleanSupplier mustWait;
  private Instant retryAt = Instant.MIN;
  private String failure = "";
  private List<RecordingFault> faults = List.of();

  /** No backup begins while {@code mustWait} holds, and one under way is abandoned. */
  public BackupSchedule(Backups backups, Supplier<Instant> clock, BooleanSupplier mustWait) {
    this.backups = backups;
    this.clock = clock;
    this.mustWait = mustWait;
  }

  /** Backs up if it is time to. Call it every minute or so. */
  public synchronized BackupStatus tick(Progress progress) {
    BackupStatus status = status();
    boolean due = !failure.isEmpty() || newestWithin(status.files(), DUE).isEmpty();
    return status.settings() != null && due && !clock.get().isBefore(retryAt)
        ? backUpNow(progress)
        : status;
  }

  public synchronized BackupStatus backUpNow(Progress progress) {
    if (mustWait.getAsBoolean()) {
      return status();
    }
    AtomicBoolean abandoned = new AtomicBoolean();
    Progress watchful =
        fraction -> {
          if (mustWait.getAsBoolean()) {
            abandoned.set(true);
            throw new CancellationException();
          }
          progress.reached(fraction);
        };
    try {
      faults = backups.take(clock.get(), watchful).faults();
      failure = "";
      retryAt = Instant.MIN;
    } catch (RuntimeException e) {
      if (!abandoned.get()) {
        failure = Objects.requireNonNullElse(e.getMessage(), e.toString());
        retryAt = clock.get().plus(RETRY);
      }
    }
    return status();
  }

  /** Changes the settings, and forgets a failure under the old ones. */
  public synchronized BackupStatus choose(BackupSettings settings) {
    backups.choose(settings);
    failure = "";
    retryAt = Instant.MIN;
    return status();
  }

  synchronized BackupStatus status() {
    BackupSettings settings = null;
    try {
      settings = backups.settings().orElse(null);
      List<BackupFile> files = settings == null ? List.of() : backups.list();
      return new BackupStatus(state(settings, files), settings, files, failure, faults);
    } catch (BackupException e) {
      return new BackupStatus(
          BackupStatus.State.FAILED, settings, List.of(), String.valueOf(e.getMessage()), faults);
    }
  }

  private BackupStatus.State state(@Nullable BackupSettings settings, List<BackupFile> files) {
    if (!failure.isEmpty()) {
      return BackupStatus.State.FAILED;
    }
    if (settings == null) {
      return BackupStatus.State.NO_FOLDER;
    }
    return newestWithin(files, OVERDUE)
        .map(
            newest ->
                newest.kind() == BackupFile.Kind.WITH_FAULTS
                    ? BackupStatus.State.RECORDINGS_AT_FAULT
                    : BackupStatus.State.UP_TO_DATE)
        .orElse(BackupStatus.State.OVERDUE);
  }

  /** One dated far ahead, by a clock that was wrong, must not put off all backups until then. */
  private Optional<BackupFile> newestWithin(List<BackupFile> files, Duration age) {
    Instant now = clock.get();
    return files.stream()
        .filter(file -> file.kind() != BackupFile.Kind.BEFORE_UPDATE)
        .filter(file -> file.takenAt().isAfter(now.minus(age)))
        .filter(file -> file.takenAt().isBefore(now.plus(RETRY)))
        .findFirst();
  }
}
