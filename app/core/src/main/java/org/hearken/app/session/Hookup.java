package org.hearken.app.session;

import java.util.function.Consumer;
import org.hearken.acquisition.TriggeredDevice;

/**
 * What a session does differently for a unit that plays its own sound, and for one that does not.
 */
interface Hookup {
  static Hookup of(Rig rig) {
    return rig.device() instanceof TriggeredDevice triggered
        ? new TriggerHookup(rig, triggered)
        : new LoopbackHookup(rig);
  }

  /** The facts about the device that are stored with a session. */
  Record specification();

  Activity impedance(Consumer<ImpedanceStatus> readings);

  /** Whether it is safe to play a sound that needs no onset. */
  Probe safetyProbe();

  OnsetTracker onsets(Predictions predictions, AwaitedStimuli awaited);
}
