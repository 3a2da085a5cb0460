package org.hearken.app.session;

/** Something that a session refused or could not do. The message is for the operator. */
public final class SessionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public SessionException(String message) {
    super(message);
  }

  public SessionException(String message, Throwable cause) {
    super(message, cause);
  }
}
