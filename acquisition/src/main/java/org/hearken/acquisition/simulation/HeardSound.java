package org.hearken.acquisition.simulation;

import java.util.List;

/**
 * A sound as it was measured on one output.
 *
 * @param onsetSeconds where it began to rise, from the first sample heard
 * @param hz its strongest frequency, and {@code dbHl} the level of that through an earphone
 * @param bands its spectrum
 * @param settled false while the sound has only just begun, and a better measurement will follow
 */
record HeardSound(
    Side side, double onsetSeconds, double hz, double dbHl, List<Band> bands, boolean settled) {}
