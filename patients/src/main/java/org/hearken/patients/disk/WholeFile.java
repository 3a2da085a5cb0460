package org.hearken.patients.disk;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;

/** Writes an owner-only file so that a crash leaves the old contents or the new, never a part. */
public final class WholeFile implements Closeable {
  private static final Duration ABANDONED_AFTER = Duration.ofMinutes(10);

  private final Path target;
  private final Path draft;

  private WholeFile(Path target) {
    this.target = target.toAbsolutePath();
    draft = this.target.resolveSibling(".hearken-" + UUID.randomUUID() + ".tmp");
  }

  public static void replace(Path target, String text) throws IOException {
    replace(target, text.getBytes(StandardCharsets.UTF_8));
  }

  public static void replace(Path target, byte[] content) throws IOException {
    try (WholeFile file = draft(target, content)) {
      file.publish();
    }
  }

  /** Puts the contents on the disk, hidden beside the target, until they are published. */
  public static WholeFile draft(Path target, byte[] content) throws IOException {
    WholeFile file = new WholeFile(target);
    try {
      Files.write(
          OwnerOnly.file(file.draft), content, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      return file;
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  public void publish() throws IOException {
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    removeAbandoned(target.resolveSibling("."));
  }

  /** Drops a draft that was not published. */
  @Override
  public void close() throws IOException {
    if (Files.exists(draft)) {
      Files.delete(draft);
    }
  }

  /** A program killed while it saved leaves a hidden draft, which may name a patient. */
  private static void removeAbandoned(Path folder) {
    Instant old = Instant.now().minus(ABANDONED_AFTER);
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, ".hearken-*.tmp")) {
      for (Path draft : drafts) {
        if (Files.getLastModifiedTime(draft).toInstant().isBefore(old)) {
          Files.delete(draft);
        }
      }
    } catch (IOException | DirectoryIteratorException ignored) {
      // Somebody else's draft. The file itself is saved.
    }
  }
}
