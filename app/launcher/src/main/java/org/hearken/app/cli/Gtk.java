package org.hearken.app.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/** Whether GTK 3, which JavaFX draws through on Linux, is installed. */
final class Gtk {
  private static final String LIBRARY = "libgtk-3.so.0";

  private Gtk() {}

  static Optional<String> problem(Map<String, String> environment) {
    return problem(Path.of("/etc/ld.so.cache"), environment.getOrDefault("LD_LIBRARY_PATH", ""));
  }

  /** Looks where the dynamic linker does. Without its cache nothing is known, so none is named. */
  static Optional<String> problem(Path linkerCache, String libraryPath) {
    boolean onPath =
        Arrays.stream(libraryPath.split(":", -1))
            .anyMatch(folder -> !folder.isEmpty() && Files.exists(Path.of(folder, LIBRARY)));
    try {
      String cache = new String(Files.readAllBytes(linkerCache), StandardCharsets.ISO_8859_1);
      return onPath || cache.contains(LIBRARY)
          ? Optional.empty()
          : Optional.of(
              "GTK 3 is missing: install the package libgtk-3-0 (Debian, Ubuntu) or gtk3 (Fedora).");
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
