package org.hearken.patients.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hearken.patients.access.KeyRing;
import org.hearken.patients.disk.Disk;
import org.hearken.patients.disk.OwnerOnly;
import org.hearken.stimulus.text.Messages;

/** Where a clinic is put together, inside its data folder, until all of it has been checked. */
final class Staging {
  private static final String NAME = ".restoring";

  private static final String LOCK = "in-use.lock";

  /** The program opens its log before it knows whether there is a clinic. */
  private static final Pattern LOG = Pattern.compile("errors-\\d+\\.log[.\\w]*");

  private final Path dataFolder;
  private final Path folder;
  private final List<Path> made = new ArrayList<>();

  Staging(Path dataFolder) {
    this.dataFolder = dataFolder.toAbsolutePath();
    folder = this.dataFolder.resolve(NAME);
  }

  static void requireEmpty(Path dataFolder) throws IOException {
    if (Files.notExists(dataFolder)) {
      return;
    }
    for (Path child : children(dataFolder)) {
      String name = child.getFileName().toString();
      if (!name.equals(NAME) && !name.equals(LOCK) && !LOG.matcher(name).matches()) {
        throw new BackupException(Messages.of("restore.notEmpty", dataFolder, name));
      }
    }
  }

  /** Where an entry goes. Refuses any that would lie outside the folders that are backed up. */
  static Path place(Path folder, String entry) {
    try {
      Path file = folder.resolve(entry);
      for (String allowed : Manifest.FOLDERS) {
        if (entry.startsWith(allowed + "/")
            && file.equals(file.normalize())
            && file.getNameCount() > folder.getNameCount() + 1) {
          return file;
        }
      }
    } catch (InvalidPathException e) {
      throw new BackupException(Messages.of("restore.outside", entry), e);
    }
    throw new BackupException(Messages.of("restore.outside", entry));
  }

  /** Gives an empty folder, clearing away what an interrupted restore left. */
  Path begin() throws IOException {
    Files.createDirectories(Objects.requireNonNull(dataFolder.getParent()));
    if (Files.notExists(dataFolder)) {
      made.add(OwnerOnly.folder(dataFolder));
    }
    if (Files.exists(folder)) {
      Disk.delete(folder);
    }
    made.add(OwnerOnly.folder(folder));
    return folder.toRealPath();
  }

  /** The key file goes last, since it is what makes the folder a clinic. */
  void publish() throws IOException {
    requireEmpty(dataFolder);
    Files.deleteIfExists(folder.resolve(LOCK));
    OwnerOnly.tree(folder);
    List<Path> parts = new ArrayList<>(children(folder));
    parts.sort(Comparator.comparing(part -> part.endsWith(KeyRing.FILE_NAME)));
    for (Path part : parts) {
      made.add(Files.move(part, dataFolder.resolve(part.getFileName())));
    }
    Files.delete(folder);
    Disk.syncFolder(dataFolder);
  }

  /** Removes only what this restore made, latest first. */
  void discard(Exception failure) {
    for (int i = made.size() - 1; i >= 0; i--) {
      Path path = made.get(i);
      try {
        if (path.equals(dataFolder)) {
          Files.delete(path);
        } else {
          Disk.delete(path);
        }
      } catch (IOException e) {
        failure.addSuppressed(e);
      }
    }
  }

  private static List<Path> children(Path parent) throws IOException {
    try (Stream<Path> all = Files.list(parent)) {
      return all.sorted().toList();
    }
  }
}
