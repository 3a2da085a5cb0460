package org.hearken.stimulus;

/** Digital level: 0 is a sine whose peaks just reach full scale. */
public record DbFs(double value) {
  /** The peak of a sine at this level, where full scale is 1. */
  public double amplitude() {
    return Math.pow(10, value / 20);
  }
}
