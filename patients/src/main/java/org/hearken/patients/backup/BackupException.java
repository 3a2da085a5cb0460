package org.hearken.patients.backup;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.hearken.stimulus.text.Messages;

/** A backup or a restore was refused, or failed. The message is for the operator. */
public final class BackupException extends RuntimeException {
  private static final long serialVersionUID = 1;

  BackupException(String message) {
    super(message);
  }

  BackupException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The commonest failures have only a path for a message. */
  static String cause(IOException e) {
    if (e instanceof AccessDeniedException denied) {
      return Messages.of("cause.denied", denied.getFile());
    }
    if (e instanceof NoSuchFileException gone) {
      return Messages.of("cause.gone", gone.getFile());
    }
    return Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
  }
}
