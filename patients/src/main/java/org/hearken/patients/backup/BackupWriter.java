package org.hearken.patients.backup;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hearken.patients.DumpSource;
import org.hearken.patients.RecordingFile;
import org.hearken.patients.RecordsException;
import org.hearken.patients.access.AccessException;
import org.hearken.patients.access.ClinicKey;
import org.hearken.patients.access.KeyRing;
import org.hearken.patients.disk.Disk;
import org.hearken.stimulus.text.Messages;

/** Writes one backup as a draft, reads it back, and only then gives it its name. */
final class BackupWriter {
  private final Path clinicFolder;
  private final ClinicKey key;
  private final DumpSource dump;
  private final Supplier<List<RecordingFile>> recordings;
  private double written;

  BackupWriter(
      Path clinicFolder, ClinicKey key, DumpSource dump, Supplier<List<RecordingFile>> recordings) {
    this.clinicFolder = clinicFolder;
    this.key = key;
    this.dump = dump;
    this.recordings = recordings;
  }

  BackupReport write(BackupFolder target, Instant at, BackupFile.Kind kind, Progress progress) {
    try {
      Path draft = target.draft();
      try {
        archive(draft, progress.part(0, 0.7));
        Disk.sync(draft);
        List<RecordingFault> faults =
            new ArchiveReader(draft, key).verify(progress.part(0.7, 1)).faults();
        return new BackupReport(
            target.publish(draft, at, faults.isEmpty() ? kind : BackupFile.Kind.WITH_FAULTS),
            faults);
      } catch (IOException | RuntimeException e) {
        try {
          Files.deleteIfExists(draft);
        } catch (IOException again) {
          e.addSuppressed(again);
        }
        throw e;
      }
    } catch (IOException e) {
      throw new BackupException(
          Messages.of("write.failed", target.path(), BackupException.cause(e)), e);
    } catch (UncheckedIOException e) {
      IOException cause = Objects.requireNonNull(e.getCause());
      throw new BackupException(
          Messages.of("write.failed", target.path(), BackupException.cause(cause)), e);
    }
  }

  private void archive(Path draft, Progress progress) throws IOException {
    BackupCipher envelope = envelope();
    // Asked first, so that each of these was complete before it is copied.
    List<RecordingFile> expected = recordings.get();
    try (OutputStream out = Disk.create(draft);
        ArchiveWriter archive =
            new ArchiveWriter(out, envelope, key, () -> progress.reached(written))) {
      try (OutputStream entry = archive.entry(Manifest.DUMP_ENTRY)) {
        dump.dump(entry);
      } catch (RecordsException e) {
        // A full backup disk is no fault of the records.
        if (e.getCause() instanceof IOException disk) {
          throw disk;
        }
        throw e;
      }
      // Listed after the dump, so that every recording that it names is there.
      List<Path> files = files();
      for (int i = 0; i < files.size(); i++) {
        written = (double) i / files.size();
        copy(files.get(i), archive);
      }
      archive.finish(faults(expected, archive));
    }
  }

  /** With a damaged key file nobody could open the backup, however well it read back. */
  private BackupCipher envelope() throws IOException {
    Path file = clinicFolder.resolve(KeyRing.FILE_NAME);
    byte[] keyFile = Files.readAllBytes(file);
    try {
      KeyRing.read(keyFile);
    } catch (AccessException e) {
      throw new BackupException(Messages.of("keys.damaged", file), e);
    }
    return new BackupCipher(keyFile);
  }

  private List<Path> files() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String name : Manifest.FOLDERS) {
      Path folder = clinicFolder.resolve(name);
      if (!Files.notExists(folder)) {
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
          all.filter(Files::isRegularFile).sorted().forEach(files::add);
        }
      }
    }
    return files;
  }

  private void copy(Path file, ArchiveWriter archive) throws IOException {
    List<String> parts = new ArrayList<>();
    clinicFolder.relativize(file).forEach(part -> parts.add(part.toString()));
    try (InputStream in = Files.newInputStream(file);
        OutputStream entry = archive.entry(String.join("/", parts))) {
      in.transferTo(entry);
    } catch (NoSuchFileException ignored) {
      // Deleted since it was listed. If the database still wants it, it is reported as missing.
    }
  }

  private List<RecordingFault> faults(List<RecordingFile> expected, ArchiveWriter archive) {
    Set<RecordingFile> notErasedMeanwhile = new HashSet<>(recordings.get());
    List<RecordingFault> faults = new ArrayList<>();
    for (RecordingFile one : expected.stream().filter(notErasedMeanwhile::contains).toList()) {
      String found = archive.sha256(Manifest.RECORDINGS + "/" + one.name());
      if (!one.sha256().equals(found)) {
        faults.add(
            new RecordingFault(
                one.name(),
                found == null ? RecordingFault.Kind.MISSING : RecordingFault.Kind.CHANGED));
      }
    }
    return faults;
  }
}
