package org.hearken.patients.access;

import java.time.Duration;

/** Signing in, or a change to the operators, was refused. The message is for the operator. */
public final class AccessException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Duration retryAfter;

  AccessException(String message) {
    this(message, Duration.ZERO);
  }

  AccessException(String message, Duration retryAfter) {
    super(message);
    this.retryAfter = retryAfter;
  }

  AccessException(String message, Throwable cause) {
    super(message, cause);
    this.retryAfter = Duration.ZERO;
  }

  /** How long until another password will be tried for that name. Zero for other refusals. */
  public Duration retryAfter() {
    return retryAfter;
  }
}
