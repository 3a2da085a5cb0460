package org.hearken.acquisition.simulation;

import java.util.Arrays;

/** What a bench puts on the electrode leads in place of a patient. */
public final class Fixtures {
  private Fixtures() {}

  /** All the leads joined. */
  public static Subject shorted() {
    return (left, right, frames, eegUv) -> Arrays.fill(eegUv, 0, frames, 0);
  }

  /** Resistors from the right earphone's socket, which turn full scale into so many microvolts. */
  public static Subject attenuator(double fullScaleUv) {
    Range.require("The attenuator's full scale (uV)", fullScaleUv, 0, 1e6);
    return (left, right, frames, eegUv) -> {
      for (int i = 0; i < frames; i++) {
        eegUv[i] = fullScaleUv * right[i] / Short.MAX_VALUE;
      }
    };
  }
}
