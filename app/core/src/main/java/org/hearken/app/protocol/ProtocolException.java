package org.hearken.app.protocol;

/** A protocol could not be read, accepted or stored. The message is for the operator. */
public final class ProtocolException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ProtocolException(String message) {
    super(message);
  }

  ProtocolException(String message, Throwable cause) {
    super(message, cause);
  }
}
