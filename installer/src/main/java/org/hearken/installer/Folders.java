package org.hearken.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** The build's own folders. */
final class Folders {
  private Folders() {}

  static void empty(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> all = Files.walk(folder)) {
        for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
          // Windows will not delete a file that is read-only, as a class archive is.
          if (!Files.isSymbolicLink(each)) {
            each.toFile().setWritable(true);
          }
          Files.delete(each);
        }
      }
    }
    Files.createDirectories(folder);
  }
}
