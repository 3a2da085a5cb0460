package org.hearken.app.cli;

/** Something that the user can put right. It is told in one line, and the exit code is 2. */
final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BadInputException(String message) {
    super(message);
  }
}
