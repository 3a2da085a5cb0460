package org.hearken.acquisition;

/**
 * When datagrams arrive. That is the PC's clock, except with an emulator that runs faster than real
 * time in this process: its link has a time of its own, and waits for a busy receiver.
 */
@FunctionalInterface
public interface LinkClock {
  LinkClock SYSTEM = System::nanoTime;

  /** The arrival time of the datagram just received from the device. Asked once for each. */
  long arrivalNanos();

  /** Says that one more datagram has been dealt with. May come from another thread. */
  default void handled() {}

  /** Whether a silence may be the link's, rather than an emulator's that is short of CPU time. */
  default boolean mayBeSilent() {
    return true;
  }
}
