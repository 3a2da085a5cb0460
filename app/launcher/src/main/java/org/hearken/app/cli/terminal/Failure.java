package org.hearken.app.cli.terminal;

import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.jetbrains.annotations.ApiStatus;

/** How a command tells what went wrong. */
@ApiStatus.Internal
public final class Failure {
  /** The exit code when the input was sound and something else failed. */
  public static final int OTHER = 1;

  public static final int BAD_INPUT = 2;

  private Failure() {}

  public static void tell(PrintWriter err, String message) {
    err.println("hearken: " + oneLine(message));
    err.flush();
  }

  /** A message may quote a file, which must not break the line or drive the terminal. */
  public static String oneLine(String message) {
    return message.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ").strip();
  }

  /** The cause in words. Java's own message for a file's fault is often just its path. */
  public static String cause(Throwable failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "it already exists";
    }
    if (failure instanceof FileSystemException fault && fault.getReason() != null) {
      return fault.getReason();
    }
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
  }
}
