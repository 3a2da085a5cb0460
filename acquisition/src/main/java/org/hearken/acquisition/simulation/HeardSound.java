package org.hearken.acquisition.simulation;

/**
 * A sound as one ear measured it.
 *
 * @param onsetSeconds where it began to rise, from the first sample heard
 * @param settled false while the sound has only just begun, and a better measurement will follow
 */
record HeardSound(Side side, double onsetSeconds, double hz, double dbHl, boolean settled) {}
