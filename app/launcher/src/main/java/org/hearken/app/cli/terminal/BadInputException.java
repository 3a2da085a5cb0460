package org.hearken.app.cli.terminal;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** Something that the user can put right. It is told in one line, and the exit code is 2. */
@ApiStatus.Internal
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  public static void requirePositive(String flag, @Nullable Double value) {
    if (value != null && !(value > 0 && Double.isFinite(value))) {
      throw new BadInputException(flag + " must be a number above 0, not " + value);
    }
  }

  /** A file that is still to be written needs a folder, and must not be one. */
  public static void requirePlace(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": it is a folder");
    }
    if (!Files.isDirectory(file.toAbsolutePath().resolveSibling("."))) {
      throw new BadInputException(file + ": no such folder");
    }
  }
}
