package org.hearken.patients;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hearken.patients.access.KeyRing;
import org.hearken.patients.disk.WholeFile;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** Where each system keeps a user's application data. */
public final class DataFolders {
  private static final String POINTER = "shared-folder.txt";

  private DataFolders() {}

  /** Where the keys, recordings, protocols and sounds are: here, or in the shared folder. */
  public static Path clinic(Path dataFolder) {
    if (!joined(dataFolder)) {
      return dataFolder;
    }
    Path pointer = dataFolder.resolve(POINTER);
    Path shared;
    try {
      shared = Path.of(Files.readString(pointer).replaceAll("^\\uFEFF|\\R+\\z", ""));
    } catch (IOException | InvalidPathException e) {
      throw new RecordsException(Messages.of("settings.unreadable", pointer), e);
    }
    if (!shared.isAbsolute()) {
      throw new RecordsException(Messages.of("settings.unreadable", pointer));
    }
    // A share that is not mounted must not pass for a clinic that has yet to be set up.
    if (!holdsClinic(shared)) {
      throw new RecordsException(Messages.of("shared.gone", shared));
    }
    return shared;
  }

  /** Whether this workstation uses a server. */
  public static boolean joined(Path dataFolder) {
    return Files.exists(dataFolder.resolve(POINTER), LinkOption.NOFOLLOW_LINKS);
  }

  /** Makes this workstation one of a clinic's. Refuses if it has a clinic of its own. */
  public static void join(Path dataFolder, Path sharedFolder) {
    if (!holdsClinic(sharedFolder)) {
      throw new RecordsException(Messages.of("join.noClinic", sharedFolder));
    }
    try (FolderLock lock = FolderLock.take(dataFolder)) {
      Path folder = lock.folder();
      if (!joined(folder) && (KeyRing.exists(folder) || Files.exists(DatabaseFile.in(folder)))) {
        throw new RecordsException(Messages.of("join.ownClinic", dataFolder));
      }
      point(folder, sharedFolder);
    } catch (IOException e) {
      throw new RecordsException(Messages.of("open.folder", dataFolder), e);
    }
  }

  static void point(Path dataFolder, Path sharedFolder) throws IOException {
    WholeFile.replace(dataFolder.resolve(POINTER), sharedFolder.toAbsolutePath() + "\n");
  }

  private static boolean holdsClinic(Path shared) {
    return Stream.of(KeyRing.FILE_NAME, ServerFile.NAME)
        .map(shared::resolve)
        .allMatch(Files::exists);
  }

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
