package org.hearken.acquisition;

/** Two readings that no divider explains: a slip in the wiring or in the typing. */
public final class ImplausibleDividerException extends Exception {
  private static final long serialVersionUID = 1;

  /** What is wrong with the pair. */
  public enum Reason {
    RESISTOR_OUT_OF_RANGE,
    RESISTORS_TOO_CLOSE,
    NO_RETURN,
    GAIN_DOES_NOT_FALL,
    NOT_A_DIVIDER
  }

  private final Reason reason;

  ImplausibleDividerException(Reason reason) {
    super(reason.name());
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
