package org.hearken.patients;

/** Someone else changed the same thing first, and theirs was kept. */
public final class ConflictException extends RecordsException {
  private static final long serialVersionUID = 1;

  ConflictException(String message) {
    super(message);
  }
}
