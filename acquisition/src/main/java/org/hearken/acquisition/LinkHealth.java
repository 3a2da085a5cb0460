package org.hearken.acquisition;

/**
 * The link's counts since it was opened.
 *
 * @param lost packets that never came, judged by arrival times
 * @param corrupt packets of the wrong size
 * @param foreign packets from anyone but the paired device
 * @param overflowed packets that came, but found the recorder too far behind
 * @param packetsPerSecond the device's measured rate
 */
public record LinkHealth(
    State state,
    long packets,
    long lost,
    long corrupt,
    long foreign,
    long overflowed,
    double packetsPerSecond) {
  /** The link in a word. */
  public enum State {
    WAITING,
    GOOD,
    LOSSY,
    QUIET
  }
}
