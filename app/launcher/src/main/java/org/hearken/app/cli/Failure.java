package org.hearken.app.cli;

import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** How a command tells what went wrong. */
final class Failure {
  /** The exit code when the input was sound and something else failed. */
  static final int OTHER = 1;

  static final int BAD_INPUT = 2;

  private Failure() {}

  static void tell(PrintWriter err, String message) {
    err.println("hearken: " + oneLine(message));
    err.flush();
  }

  /** A message may quote a file, which must not break the line or drive the terminal. */
  static String oneLine(String message) {
    return message.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ").strip();
  }

  /** The cause in words. Java's own message for a file's fault is often just its path. */
  static String cause(Throwable failure) {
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
