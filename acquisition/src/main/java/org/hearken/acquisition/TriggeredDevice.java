package org.hearken.acquisition;

import java.util.Optional;

/**
 * A device whose sound comes from the PC. Its second channel is a microphone's trigger, 0 or 1, and
 * it measures its electrodes with a current of its own.
 */
public interface TriggeredDevice extends Device {
  /** Infinite for an electrode that is off. */
  record Electrodes(double activeKOhm, double referenceKOhm) {}

  /** Starts or ends the measuring current, which makes the EEG useless. */
  void measureElectrodes(boolean on);

  /** The latest reading, once both electrodes have been measured. */
  Optional<Electrodes> electrodes();

  /** Whether the measuring current is off, and the amplifier has recovered from it. */
  boolean settled();

  /** Why no sound can be played, if that is so. */
  Optional<String> soundProblem();
}
