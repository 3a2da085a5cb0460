package org.hearken.app.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder for a benchmark's large files, which goes when the benchmark ends. */
public record Scratch(Path path) implements AutoCloseable {
  public static Scratch folder() throws IOException {
    return new Scratch(Files.createTempDirectory("hearken-benchmark"));
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> all = Files.walk(path)) {
      for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(each);
      }
    }
  }
}
