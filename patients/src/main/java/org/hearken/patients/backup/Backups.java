package org.hearken.patients.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hearken.patients.Action;
import org.hearken.patients.BeforeMigration;
import org.hearken.patients.DataFolders;
import org.hearken.patients.Records;
import org.hearken.patients.access.ClinicKey;
import org.hearken.patients.disk.OwnerOnly;
import org.hearken.stimulus.text.Messages;

/** An open clinic's backups. Refusals and failures are {@link BackupException}s. */
public final class Backups {
  public static final String EXTENSION = "hearken-backup";

  private static final String FALLBACK_FOLDER = "backups";

  private final Path dataFolder;
  private final Records records;
  private final ClinicKey key;

  public Backups(Path dataFolder, Records records, ClinicKey key) {
    this.dataFolder = dataFolder;
    this.records = records;
    this.key = key;
  }

  /**
   * Backs up to the chosen folder, or failing that inside the data folder, so that an unplugged
   * disk does not shut the clinic out. If neither works, it throws and nothing is migrated.
   */
  public static BeforeMigration beforeMigration(Path dataFolder, ClinicKey key) {
    return dump -> {
      BackupWriter writer = new BackupWriter(DataFolders.clinic(dataFolder), key, dump, List::of);
      Consumer<Path> into =
          folder ->
              writer.write(
                  new BackupFolder(folder, key),
                  Instant.now(),
                  BackupFile.Kind.BEFORE_UPDATE,
                  Progress.NONE);
      try {
        into.accept(reachable(BackupSettings.read(dataFolder)).folder());
      } catch (BackupException first) {
        try {
          into.accept(OwnerOnly.folder(dataFolder.resolve(FALLBACK_FOLDER)));
        } catch (IOException | BackupException e) {
          e.addSuppressed(first);
          String cause =
              e instanceof IOException io
                  ? BackupException.cause(io)
                  : String.valueOf(e.getMessage());
          throw new BackupException(Messages.of("migration.failed", cause), e);
        }
      }
    };
  }

  /** Empty until a folder has been chosen. */
  Optional<BackupSettings> settings() {
    return BackupSettings.read(dataFolder);
  }

  /** For administrators. The folder must exist, take files, and lie outside the clinic's own. */
  public void choose(BackupSettings settings) {
    records.requireAdministrator();
    if (settings.keep() < 1) {
      throw new BackupException(Messages.of("keep.none"));
    }
    if (!settings.folder().isAbsolute()) {
      throw new BackupException(Messages.of("folder.relative"));
    }
    Path folder = reachable(Optional.of(settings)).folder();
    try {
      for (Path own : List.of(dataFolder, records.clinicFolder())) {
        if (folder.toRealPath().startsWith(own.toRealPath())) {
          throw new BackupException(Messages.of("folder.inside", own));
        }
      }
      Files.delete(Files.createFile(new BackupFolder(folder, key).draft()));
      settings.write(dataFolder);
    } catch (IOException e) {
      throw new BackupException(
          Messages.of("folder.unusable", folder, BackupException.cause(e)), e);
    }
    records.audit().note(Action.CHANGED, null, null, "backup settings");
  }

  /** This clinic's backups in the chosen folder, newest first. */
  public List<BackupFile> list() {
    Path folder = reachable(settings()).folder();
    try {
      return new BackupFolder(folder, key).list();
    } catch (IOException e) {
      throw new BackupException(
          Messages.of("folder.unusable", folder, BackupException.cause(e)), e);
    }
  }

  /** Writes and verifies a backup, and only then deletes the oldest. */
  public BackupReport take(Instant now, Progress progress) {
    BackupSettings settings = reachable(settings());
    BackupFolder target = new BackupFolder(settings.folder(), key);
    BackupReport report =
        new BackupWriter(records.clinicFolder(), key, records::dump, records::sealedRecordings)
            .write(target, now, BackupFile.Kind.WHOLE, progress);
    records
        .audit()
        .note(Action.BACKED_UP, null, null, report.file().path().getFileName().toString());
    try {
      target.rotate(report.file(), settings.keep());
    } catch (IOException e) {
      throw new BackupException(
          Messages.of("rotate.failed", settings.folder(), BackupException.cause(e)), e);
    }
    return report;
  }

  /** The folder is never made: with its disk unplugged, that would back up to the wrong one. */
  private static BackupSettings reachable(Optional<BackupSettings> chosen) {
    BackupSettings settings =
        chosen.orElseThrow(() -> new BackupException(Messages.of("folder.none")));
    if (!Files.isDirectory(settings.folder())) {
      throw new BackupException(Messages.of("folder.gone", settings.folder()));
    }
    return settings;
  }
}
