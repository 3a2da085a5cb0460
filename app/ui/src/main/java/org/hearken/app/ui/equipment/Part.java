package org.hearken.app.ui.equipment;

import java.util.Optional;
import org.hearken.stimulus.Transducer;

/** What can be calibrated on a device: each transducer, and the impedance check. */
enum Part {
  INSERT,
  SUPRA_AURAL,
  CIRCUMAURAL,
  BONE,
  SOUND_FIELD,
  IMPEDANCE;

  Optional<Transducer> transducer() {
    return this == IMPEDANCE ? Optional.empty() : Optional.of(Transducer.valueOf(name()));
  }
}
