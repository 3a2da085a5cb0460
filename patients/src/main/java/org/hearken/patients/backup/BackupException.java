package org.hearken.patients.backup;

/** A backup or a restore was refused, or failed. The message is for the operator. */
public final class BackupException extends RuntimeException {
  private static final long serialVersionUID = 1;

  BackupException(String message) {
    super(message);
  }

  BackupException(String message, Throwable cause) {
    super(message, cause);
  }
}
