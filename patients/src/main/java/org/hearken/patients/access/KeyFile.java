package org.hearken.patients.access;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hearken.patients.disk.Disk;
import org.hearken.stimulus.text.Messages;

/** The key file on a disk that other workstations may share. It is only ever replaced whole. */
record KeyFile(Path folder) implements KeyStorage {
  /** The system's lock keeps other processes out, but not this one's other threads. */
  private static final Object WRITING = new Object();

  Path path() {
    return folder.resolve(KeyRing.FILE_NAME);
  }

  /** Also true where that cannot be told, so that a clinic is never set up over another. */
  boolean exists() {
    return !Files.notExists(path(), LinkOption.NOFOLLOW_LINKS);
  }

  @Override
  public Keys read() {
    try {
      return Keys.parse(Files.readAllBytes(path()), path());
    } catch (IOException e) {
      throw new AccessException(Messages.of("file.unreadable", path()), e);
    }
  }

  void create(Keys keys) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new AccessException(Messages.of("file.unwritable", path()), e);
    }
    write(
        () -> {
          if (exists()) {
            throw new AccessException(Messages.of("file.exists", folder));
          }
          try {
            replace(folder.resolve(KeyRing.FIRST_START), new byte[0]);
          } catch (IOException e) {
            throw new AccessException(Messages.of("file.unwritable", path()), e);
          }
          return keys;
        });
  }

  @Override
  public Keys change(UnaryOperator<Keys> change) {
    return write(() -> change.apply(read()));
  }

  private Keys write(Supplier<Keys> contents) {
    synchronized (WRITING) {
      try (FileChannel lock = FileChannel.open(lockFile(), StandardOpenOption.WRITE)) {
        lock.lock(); // Closing the channel releases it.
        Keys keys = contents.get();
        replace(path(), keys.json());
        return keys;
      } catch (IOException e) {
        throw new AccessException(Messages.of("file.unwritable", path()), e);
      }
    }
  }

  private Path lockFile() throws IOException {
    Path lock = folder.resolve("keys.lock");
    if (Files.notExists(lock)) {
      Path draft = draft();
      try {
        Files.move(draft, lock);
      } catch (FileAlreadyExistsException e) {
        Files.delete(draft);
      }
    }
    return lock;
  }

  /** Leaves the old contents or the new ones, whenever the power fails. */
  void replace(Path file, byte[] contents) throws IOException {
    Path draft = draft();
    try {
      Files.write(draft, contents, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    Disk.syncFolder(folder);
  }

  /** Owner-only, unless the key file has been opened to other workstations' accounts. */
  private Path draft() throws IOException {
    Path draft = Files.createTempFile(folder, "keys-", ".part");
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view != null && Files.exists(path())) {
      try {
        PosixFileAttributes model = Files.readAttributes(path(), PosixFileAttributes.class);
        view.setPermissions(model.permissions());
        view.setGroup(model.group());
      } catch (IOException ignored) {
        // On some network disks the server alone decides who may read a file.
      }
    }
    return draft;
  }
}
