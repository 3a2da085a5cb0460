package org.hearken.patients;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hearken.patients.access.KeyRing;
import org.hearken.patients.disk.Disk;
import org.hearken.patients.disk.OwnerOnly;
import org.hearken.stimulus.text.Messages;

/** The clinic's files on their way to a shared folder. Unless kept, closing takes them back. */
final class SharedCopy implements AutoCloseable {
  private static final List<String> SHARED =
      List.of("recordings", "protocols", "sounds", KeyRing.FILE_NAME);

  private final Path from;
  private final Path to;
  private final Deque<Path> made = new ArrayDeque<>();

  /** Refuses a folder that holds anything. */
  SharedCopy(Path dataFolder, Path sharedFolder) {
    from = dataFolder;
    to = sharedFolder;
    if (!to.isAbsolute() || to.normalize().startsWith(from.toAbsolutePath().normalize())) {
      throw new RecordsException(Messages.of("move.folderPlace"));
    }
    if (!isEmpty(to)) {
      throw new RecordsException(Messages.of("move.folderNotEmpty", to));
    }
  }

  /** True of a missing folder too. What a file browser hides in a folder does not count. */
  static boolean isEmpty(Path folder) {
    if (Files.notExists(folder)) {
      return true;
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.allMatch(
          entry ->
              String.valueOf(entry.getFileName())
                  .matches("\\.DS_Store|Thumbs\\.db|desktop\\.ini|lost\\+found"));
    } catch (IOException e) {
      throw new RecordsException(Messages.of("open.folder", folder), e);
    }
  }

  /** Copies, syncs and compares each file, and gives their number. */
  int copy(Consumer<Double> progress) throws IOException {
    made.push(to.resolve(OwnerOnly.SHARED_MARK));
    made.push(to.resolve(ServerFile.NAME));
    OwnerOnly.share(to);
    List<Path> originals = originals();
    int files = 0;
    for (int i = 0; i < originals.size(); i++) {
      Path original = originals.get(i);
      Path name = from.relativize(original);
      Path copy = to.resolve(name);
      if (Files.isDirectory(original)) {
        made.push(OwnerOnly.folder(copy));
      } else {
        made.push(copy);
        Files.copy(original, copy);
        Disk.sync(OwnerOnly.file(copy));
        if (Files.mismatch(original, copy) >= 0) {
          throw new RecordsException(Messages.of("move.differs", name));
        }
        files++;
      }
      progress.accept((i + 1.0) / originals.size());
    }
    return files;
  }

  private List<Path> originals() throws IOException {
    List<Path> all = new ArrayList<>();
    for (Path top : SHARED.stream().map(from::resolve).filter(Files::exists).toList()) {
      try (Stream<Path> below = Files.walk(top, FileVisitOption.FOLLOW_LINKS)) {
        below.forEach(all::add);
      } catch (UncheckedIOException e) {
        throw new IOException(e);
      }
    }
    return all;
  }

  void keep() {
    made.clear();
  }

  @Override
  public void close() throws IOException {
    for (Path path : made) {
      Files.deleteIfExists(path);
    }
  }
}
