package org.hearken.acquisition;

/** Where a device gets its audio. It must answer at once. */
@FunctionalInterface
public interface AudioSource {
  /** Fills the next frames, left first, and returns how many it has given in all. */
  long fill(short[] stereo);
}
