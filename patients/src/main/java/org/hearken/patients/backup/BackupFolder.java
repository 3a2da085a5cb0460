package org.hearken.patients.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hearken.patients.access.ClinicKey;
import org.hearken.patients.disk.Disk;

/** One clinic's backups in a folder, which may hold anything else as well. */
final class BackupFolder {
  private static final String EXTENSION = "." + Backups.EXTENSION;
  private static final String DRAFT = ".part";
  private static final int TAG_BYTES = 4;
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  /** A younger draft may be another workstation's, still being written. */
  private static final Duration DRAFT_ABANDONED = Duration.ofHours(12);

  private final Path folder;
  private final String prefix;
  private final Pattern ownName;
  private final Pattern ownDraft;

  BackupFolder(Path folder, ClinicKey key) {
    this.folder = folder;
    // Tells this clinic's files from another's, and gives away nothing of either.
    prefix = "hearken-" + HexFormat.of().formatHex(key.derive("backup name"), 0, TAG_BYTES) + "-";
    ownName =
        Pattern.compile(prefix + "([-0-9]{10}T[0-9]{6}Z)([-a-z]*)" + Pattern.quote(EXTENSION));
    ownDraft = Pattern.compile(prefix + "[-0-9a-f]{36}" + Pattern.quote(DRAFT));
  }

  Path path() {
    return folder;
  }

  /** Newest first. */
  List<BackupFile> list() throws IOException {
    List<BackupFile> own = new ArrayList<>();
    for (Path file : files()) {
      Matcher name = ownName.matcher(file.getFileName().toString());
      for (BackupFile.Kind kind : BackupFile.Kind.values()) {
        if (name.matches() && name.group(2).equals(kind.suffix) && BackupCipher.begins(file)) {
          long bytes = Files.size(file);
          instant(name.group(1)).ifPresent(at -> own.add(new BackupFile(file, at, kind, bytes)));
        }
      }
    }
    own.sort(Comparator.comparing(BackupFile::takenAt).reversed());
    return own;
  }

  /** A name for a backup that is not yet known to be good. Clears those that a crash left. */
  Path draft() throws IOException {
    Instant abandoned = Instant.now().minus(DRAFT_ABANDONED);
    for (Path file : files()) {
      if (ownDraft.matcher(file.getFileName().toString()).matches()
          && Files.getLastModifiedTime(file).toInstant().isBefore(abandoned)) {
        Files.deleteIfExists(file);
      }
    }
    return folder.resolve(prefix + UUID.randomUUID() + DRAFT);
  }

  /** Never replaces a file: a second backup within a second takes the next second's name. */
  BackupFile publish(Path draft, Instant at, BackupFile.Kind kind) throws IOException {
    Instant stamp = Instant.ofEpochSecond(at.getEpochSecond());
    while (Files.exists(name(stamp, kind), LinkOption.NOFOLLOW_LINKS)) {
      stamp = stamp.plusSeconds(1);
    }
    Path file = Files.move(draft, name(stamp, kind));
    Disk.syncFolder(folder);
    return new BackupFile(file, stamp, kind, Files.size(file));
  }

  /**
   * Keeps the fresh backup, whatever the clock has done, and the newest others. The newest whole
   * one stays too, since it may hold the only good copy of a recording.
   */
  void rotate(BackupFile fresh, int keep) throws IOException {
    List<BackupFile> others =
        list().stream()
            .filter(one -> one.kind() != BackupFile.Kind.BEFORE_UPDATE)
            .filter(one -> !one.path().equals(fresh.path()))
            .toList();
    boolean wholeKept = fresh.kind() == BackupFile.Kind.WHOLE;
    for (int i = 0; i < others.size(); i++) {
      boolean whole = others.get(i).kind() == BackupFile.Kind.WHOLE;
      if (i < keep - 1 || (whole && !wholeKept)) {
        wholeKept |= whole;
      } else {
        Files.deleteIfExists(others.get(i).path());
      }
    }
  }

  private Path name(Instant at, BackupFile.Kind kind) {
    return folder.resolve(prefix + STAMP.format(at) + kind.suffix + EXTENSION);
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)).toList();
    }
  }

  private static Optional<Instant> instant(String stamp) {
    try {
      return Optional.of(STAMP.parse(stamp, Instant::from));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }
}
