package org.hearken.app.session;

/** Where a run has got to. */
public enum Phase {
  /** A faint probe is confirming the mode switch. */
  CHECKING,
  RECORDING,
  PAUSED,
  /** No more is played, and the last sweep is coming in. */
  FINISHING,
  /** Saved. */
  FINISHED,
  /** Ended with nothing saved to the session; the problem says why. */
  FAILED;

  public boolean active() {
    return this != FINISHED && this != FAILED;
  }
}
