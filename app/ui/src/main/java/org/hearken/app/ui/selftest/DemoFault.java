package org.hearken.app.ui.selftest;

import org.hearken.acquisition.simulation.Amplifier;

/** What may be made wrong with the simulated unit, to see a self-test fail. */
enum DemoFault {
  NONE,
  AC_COUPLED,
  NOISY,
  LOW_GAIN,
  COMPRESSING;

  Amplifier amplifier() {
    Amplifier sound = Amplifier.TYPICAL;
    return switch (this) {
      case NONE -> sound;
      case AC_COUPLED -> sound.withCutOffs(34, sound.highCutHz());
      case NOISY -> sound.withNoise(400);
      case LOW_GAIN -> sound.withGain(0.7);
      case COMPRESSING -> sound.withSaturation(250);
    };
  }
}
