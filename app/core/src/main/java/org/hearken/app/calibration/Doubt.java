package org.hearken.app.calibration;

import org.jetbrains.annotations.ApiStatus;

/**
 * Why a reading is questioned.
 *
 * @param byDb how far it lies above what it was compared with; 0 if there was nothing to compare
 */
@ApiStatus.Internal
public record Doubt(Cell cell, Ground ground, double byDb) {
  /** What the reading is out of line with. */
  public enum Ground {
    LAST_CALIBRATION,
    OTHER_EAR,
    NEIGHBOUR,
    RANGE,
    /** Nothing shows whether it is right. */
    UNCHECKED
  }

  /** A reading that is too low makes every later sound too loud by as much. */
  public boolean couldBeTooLoud() {
    return byDb <= 0;
  }
}
