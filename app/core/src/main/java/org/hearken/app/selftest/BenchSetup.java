package org.hearken.app.selftest;

import org.hearken.stimulus.text.Messages;

/**
 * What the operator says of the bench.
 *
 * @param attenuatorUv the peak that a full-scale output gives at the electrode leads
 * @param sweeps how many tones the artificial patient is played
 */
public record BenchSetup(double attenuatorUv, int sweeps) {
  public static final BenchSetup STANDARD = new BenchSetup(400, 100);

  /** With less, the largest sine could not be played; with more, the smallest is a few counts. */
  private static final double LEAST_ATTENUATOR_UV = 200;

  private static final double MOST_ATTENUATOR_UV = 5000;
  private static final int LEAST_SWEEPS = 10;
  private static final int MOST_SWEEPS = 1000;

  public BenchSetup {
    if (!(attenuatorUv >= LEAST_ATTENUATOR_UV && attenuatorUv <= MOST_ATTENUATOR_UV)) {
      throw new IllegalArgumentException(
          Messages.of("badAttenuator", LEAST_ATTENUATOR_UV, MOST_ATTENUATOR_UV));
    }
    if (sweeps < LEAST_SWEEPS || sweeps > MOST_SWEEPS) {
      throw new IllegalArgumentException(
          Messages.of("badSweeps", LEAST_SWEEPS, MOST_SWEEPS, sweeps));
    }
  }
}
