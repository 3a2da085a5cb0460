package org.hearken.analysis;

/**
 * What "present" needs beside the detector's p. T² on ten sweeps has one degree of freedom, and a
 * trace that is mostly noise convinces nobody.
 *
 * @param sweeps the fewest accepted sweeps
 * @param noiseUv the most residual noise
 */
public record PresentFloor(int sweeps, double noiseUv) {
  public static final int STANDARD_SWEEPS = 20;

  public PresentFloor {
    if (sweeps < 1 || !(noiseUv > 0)) {
      throw new IllegalArgumentException(
          "Present cannot need " + sweeps + " sweeps and at most " + noiseUv + " µV of noise");
    }
  }

  /** Twenty sweeps, and twice the noise that "absent" allows. */
  public static PresentFloor standard(double absentNoiseUv) {
    return new PresentFloor(STANDARD_SWEEPS, 2 * absentNoiseUv);
  }
}
