package org.hearken.app.exchange;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.hearken.patients.backup.Progress;
import org.hearken.patients.disk.Disk;
import org.hearken.patients.disk.OwnerOnly;

/**
 * An export while it is written, hidden beside its target so that it appears whole or not at all.
 */
final class Draft implements Closeable {
  private final Path folder;
  private final Path target;

  Draft(Path target) throws IOException {
    this.target = target;
    folder = Files.createTempDirectory(target.toAbsolutePath().resolveSibling("."), ".");
  }

  /** Where to make the file, or the folder. */
  Path path() {
    return folder.resolve("export");
  }

  /** Opens a new file that is on the disk once it is closed. Each write tells the progress. */
  static OutputStream open(Path file, long expectedBytes, Progress progress) throws IOException {
    return new FileOutputStream(OwnerOnly.file(file).toFile()) {
      private long written;

      @Override
      public void write(byte[] bytes) throws IOException {
        write(bytes, 0, bytes.length);
      }

      @Override
      public void write(byte[] bytes, int from, int count) throws IOException {
        super.write(bytes, from, count);
        written += count;
        progress.reached((double) written / expectedBytes);
      }

      @Override
      public void close() throws IOException {
        try {
          getFD().sync();
        } finally {
          super.close();
        }
      }
    };
  }

  static void write(Path file, byte[] content) throws IOException {
    try (OutputStream out = open(file, content.length, Progress.NONE)) {
      out.write(content);
    }
  }

  void publish() throws IOException {
    Files.move(path(), target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    Disk.delete(folder);
  }
}
