package org.hearken.patients;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.hearken.patients.disk.OwnerOnly;
import org.hearken.stimulus.text.Messages;

/** Keeps a second copy of the program out of a data folder. The system frees it after a crash. */
final class FolderLock implements AutoCloseable {
  private static final String NAME = "in-use.lock";

  /** Closing a second channel to the file would free the first one's lock, so none is opened. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final FileChannel channel;

  private FolderLock(Path folder, FileChannel channel) {
    this.folder = folder;
    this.channel = channel;
  }

  /** Makes the folder if it is new. */
  static FolderLock take(Path dataFolder) throws IOException {
    OwnerOnly.folder(dataFolder);
    Path folder = dataFolder.toRealPath();
    if (!HELD.add(folder)) {
      throw new RecordsException(Messages.of("open.inUse", folder));
    }
    try {
      return new FolderLock(folder, locked(folder));
    } catch (IOException | RuntimeException e) {
      HELD.remove(folder);
      throw e;
    }
  }

  private static FileChannel locked(Path folder) throws IOException {
    Path file = folder.resolve(NAME);
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      OwnerOnly.file(file);
      if (channel.tryLock() == null) {
        throw new RecordsException(Messages.of("open.inUse", folder));
      }
      return channel;
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  /** The folder's real path. */
  Path folder() {
    return folder;
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new RecordsException(Messages.of("open.folder", folder), e);
    } finally {
      HELD.remove(folder);
    }
  }
}
