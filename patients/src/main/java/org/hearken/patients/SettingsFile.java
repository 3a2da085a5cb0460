package org.hearken.patients;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes a small file so that a crash leaves the old text or the new, never a part. */
final class SettingsFile {
  private SettingsFile() {}

  static void replace(Path file, String text) throws IOException {
    // A temporary file is its owner's alone from the start.
    Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), "new-", ".tmp");
    try {
      Files.writeString(draft, text + "\n");
      sync(draft);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  static void sync(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }
}
