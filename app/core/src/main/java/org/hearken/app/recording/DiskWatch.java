package org.hearken.app.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** Stops a recording before its disk is full, or once its file can no longer be found. */
public record DiskWatch(long bytesToStart, long bytesToGoOn) {
  /**
   * Room for half an hour to start, and always enough left for the database to save the results.
   */
  public static final DiskWatch STANDARD = new DiskWatch(250_000_000, 50_000_000);

  public void checkBefore(Path file) throws IOException {
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      throw problem("noFolder", folder);
    }
    long free = Files.getFileStore(folder).getUsableSpace();
    if (free < bytesToStart) {
      throw problem("noRoom", folder, free / 1_000_000, bytesToStart / 1_000_000);
    }
  }

  /** A file whose folder has gone goes on taking writes, which nobody could ever read. */
  public void checkDuring(Path file) throws IOException {
    if (!Files.exists(file)) {
      throw problem("vanished", file.toAbsolutePath().getParent());
    }
    if (file.toFile().getUsableSpace() < bytesToGoOn) {
      throw problem("nearlyFull", file.toAbsolutePath().getParent());
    }
  }

  /** Another program can fill a disk between two checks, and the system's words name no disk. */
  public IOException explain(Path file, IOException failure) {
    try {
      checkDuring(file);
      return failure;
    } catch (IOException named) {
      named.addSuppressed(failure);
      return named;
    }
  }

  private static IOException problem(String key, @Nullable Object... values) {
    return new IOException(Messages.of(key, values));
  }
}
