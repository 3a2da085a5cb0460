package org.hearken.app.calibration;

import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.DbSpl;

/** What the meter showed for a sound at a digital level. */
record MeterReading(DbFs played, DbSpl measured) {
  /** What it would show at full scale. Only so can readings at different levels be compared. */
  double outputDb() {
    return measured.value() - played.value();
  }
}
