package org.hearken.patients;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where each system keeps a user's application data. */
public final class DataFolders {
  private DataFolders() {}

  /** The clinic's own records. */
  public static Path standard() {
    return ofThisUser().resolve("clinic");
  }

  /** The demo clinic, apart from the real one so that made-up patients never mix with real ones. */
  public static Path demo() {
    return ofThisUser().resolve("demo");
  }

  private static Path ofThisUser() {
    return of(
        System.getProperty("os.name"), System.getenv(), Path.of(System.getProperty("user.home")));
  }

  static Path of(String system, Map<String, String> environment, Path home) {
    if (system.startsWith("Windows")) {
      return absolute(environment.get("APPDATA"))
          .orElse(home.resolve("AppData/Roaming"))
          .resolve("Hearken");
    }
    if (system.startsWith("Mac")) {
      return home.resolve("Library/Application Support/Hearken");
    }
    // Java's user.home ignores HOME, which the XDG specification goes by.
    Path fallback = absolute(environment.get("HOME")).orElse(home).resolve(".local/share");
    return absolute(environment.get("XDG_DATA_HOME")).orElse(fallback).resolve("hearken");
  }

  private static Optional<Path> absolute(@Nullable String folder) {
    return Optional.ofNullable(folder).map(Path::of).filter(Path::isAbsolute);
  }
}
