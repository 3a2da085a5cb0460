package org.hearken.app.session;

import java.util.function.Consumer;
import org.hearken.acquisition.TriggeredDevice;
import org.hearken.app.session.timing.AwaitedStimuli;
import org.hearken.app.session.timing.OnsetTracker;
import org.hearken.app.session.timing.Predictions;
import org.hearken.app.session.timing.Probe;
import org.hearken.app.session.timing.UnitConnection;

/**
 * What a session does differently for a unit that plays its own sound, and for one that does not.
 */
interface SoundPath {
  static SoundPath of(UnitConnection connection) {
    return connection.device() instanceof TriggeredDevice triggered
        ? new TriggerPath(connection, triggered)
        : new LoopbackPath(connection);
  }

  /** The facts about the device that are stored with a session. */
  Record specification();

  Activity impedance(Consumer<ImpedanceStatus> readings);

  /** Whether it is safe to play a sound that needs no onset. */
  Probe safetyProbe();

  OnsetTracker onsets(Predictions predictions, AwaitedStimuli awaited);
}
