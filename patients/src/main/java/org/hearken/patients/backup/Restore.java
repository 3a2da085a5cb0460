package org.hearken.patients.backup;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hearken.patients.Action;
import org.hearken.patients.BeforeMigration;
import org.hearken.patients.Records;
import org.hearken.patients.access.Access;
import org.hearken.patients.access.AccessException;
import org.hearken.patients.access.KeyRing;
import org.hearken.patients.disk.Disk;
import org.hearken.patients.disk.Sha256;
import org.hearken.stimulus.text.Messages;

/** A backup that has been unlocked, ready to be put into an empty data folder. */
public final class Restore {
  private final ArchiveReader archive;
  private final KeyRing keys;
  private final Access access;

  private Restore(Path file, KeyRing keys, Access access) {
    this.archive = new ArchiveReader(file, access.key());
    this.keys = keys;
    this.access = access;
  }

  /** Any operator's name and password, as they were when the backup was made. */
  public static Restore withPassword(Path file, String name, char[] password) {
    KeyRing keys = keysOf(file);
    return new Restore(file, keys, keys.signIn(name, password));
  }

  /** The named operator will be an administrator of the restored clinic, with the new password. */
  public static Restore withRecoveryKey(
      Path file, String recoveryKey, String name, char[] newPassword) {
    KeyRing keys = keysOf(file);
    return new Restore(file, keys, keys.recover(recoveryKey, name, newPassword));
  }

  /**
   * Restores all of the clinic or none of it.
   *
   * @return the recordings that were already at fault when the backup was made
   */
  public List<RecordingFault> into(Path dataFolder, Progress progress) {
    try {
      Staging.requireEmpty(dataFolder);
      // First on its own, so that damage is called damage and not a fault of the database.
      Manifest manifest = archive.verify(progress.part(0, 0.3));
      Staging staging = new Staging(dataFolder);
      try {
        Path folder = staging.begin();
        Manifest unpacked =
            archive.read((name, content) -> unpack(name, content, folder), progress.part(0.3, 0.8));
        check(unpacked, folder, progress.part(0.8, 1));
        write(folder.resolve(KeyRing.FILE_NAME), new ByteArrayInputStream(keys.json()));
        try (Records records = Records.open(folder, access, BeforeMigration.NONE)) {
          records.audit().note(Action.RESTORED, null, null, "");
        }
        staging.publish();
        return manifest.faults();
      } catch (IOException | RuntimeException e) {
        staging.discard(e);
        throw e;
      }
    } catch (IOException e) {
      throw new BackupException(
          Messages.of("restore.failed", dataFolder, BackupException.cause(e)), e);
    }
  }

  private void unpack(String name, InputStream content, Path folder) throws IOException {
    if (name.equals(Manifest.DUMP_ENTRY)) {
      Records.restore(folder, access, content);
    } else {
      Path file = Staging.place(folder, name);
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      write(file, content);
    }
  }

  private static void write(Path file, InputStream content) throws IOException {
    try (OutputStream out = Disk.create(file)) {
      content.transferTo(out);
    }
    Disk.sync(file);
  }

  private static void check(Manifest manifest, Path folder, Progress progress) throws IOException {
    double done = 0;
    for (Map.Entry<String, String> entry : manifest.sha256().entrySet()) {
      String name = entry.getKey();
      if (!name.equals(Manifest.DUMP_ENTRY)
          && !Sha256.of(Staging.place(folder, name)).equals(entry.getValue())) {
        throw new BackupException(Messages.of("restore.differs", name));
      }
      done++;
      progress.reached(done / manifest.sha256().size());
    }
  }

  private static KeyRing keysOf(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return KeyRing.read(BackupCipher.read(in, file).keyFile());
    } catch (AccessException e) {
      throw new BackupException(
          Messages.of("restore.unreadable", file, String.valueOf(e.getMessage())), e);
    } catch (IOException e) {
      throw new BackupException(
          Messages.of("restore.unreadable", file, BackupException.cause(e)), e);
    }
  }
}
