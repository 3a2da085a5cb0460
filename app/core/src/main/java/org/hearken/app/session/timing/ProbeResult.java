package org.hearken.app.session.timing;

import org.hearken.stimulus.text.Messages;
import org.jetbrains.annotations.ApiStatus;

/** What a probe showed of the unit's mode switch. */
@ApiStatus.Internal
public sealed interface ProbeResult {
  /** The probe came back on channel 2 alone, at the loop-back's gain. */
  record Recording(Anchor anchor) implements ProbeResult {}

  /** It came back through the electrodes. */
  record Impedance() implements ProbeResult {}

  /**
   * It came back on channel 2 alone, at another gain: either the switch is on Impedance with the
   * active electrode off, or the loop-back is not as the profile says.
   */
  record WrongGain(Anchor anchor, boolean couldBeElectrode) implements ProbeResult {}

  /** It did not come back whole. */
  record Nothing() implements ProbeResult {}

  default Probe.Verdict verdict() {
    return this instanceof Recording ? Probe.Verdict.READY : new Probe.Verdict(refusal());
  }

  /** Why no sound may follow this result. */
  default String refusal() {
    if (this instanceof WrongGain wrong) {
      return Messages.of("probe.wrongGain", Math.abs(wrong.anchor().loopbackGain()));
    }
    return Messages.of(this instanceof Impedance ? "probe.onImpedance" : "probe.nothing");
  }
}
