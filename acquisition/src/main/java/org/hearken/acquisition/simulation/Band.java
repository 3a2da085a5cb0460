package org.hearken.acquisition.simulation;

/** A tone, or a third of an octave. Its level is in decibels where a full-scale sine is 100. */
record Band(double hz, double db) {
  static Band ofPower(double hz, double countsSquared) {
    return new Band(
        hz,
        100
            + 10
                * Math.log10(
                    2 * Math.max(1e-6, countsSquared) / Short.MAX_VALUE / Short.MAX_VALUE));
  }
}
