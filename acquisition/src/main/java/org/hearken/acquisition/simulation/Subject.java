package org.hearken.acquisition.simulation;

/** Whoever wears the earphones and the electrodes. Told nothing but the sound itself. */
public interface Subject {
  int RATE_HZ = 16_000;

  /**
   * Lives through the next {@code frames} samples: hears the PCM that reaches each ear, and fills
   * {@code eegUv} with the EEG of the same instants. Blocks should be no longer than 16 ms.
   */
  void listen(short[] left, short[] right, int frames, double[] eegUv);
}
