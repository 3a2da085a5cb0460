package org.hearken.patients;

/** The records refused something, or failed. The message is for the operator. */
public sealed class RecordsException extends RuntimeException permits ConflictException {
  private static final long serialVersionUID = 1;

  public RecordsException(String message) {
    super(message);
  }

  RecordsException(String message, Throwable cause) {
    super(message, cause);
  }
}
