package org.hearken.app.session;

import java.util.function.Consumer;
import org.hearken.app.session.timing.AwaitedStimuli;
import org.hearken.app.session.timing.LoopbackOnsets;
import org.hearken.app.session.timing.ModeProbe;
import org.hearken.app.session.timing.OnsetTracker;
import org.hearken.app.session.timing.Predictions;
import org.hearken.app.session.timing.Probe;
import org.hearken.app.session.timing.ProbeResult;
import org.hearken.app.session.timing.UnitConnection;

/** A unit that plays the sound and returns it on its second channel, behind a mode switch. */
record LoopbackPath(UnitConnection connection) implements SoundPath {
  @Override
  public Record specification() {
    return connection.profile();
  }

  @Override
  public Activity impedance(Consumer<ImpedanceStatus> readings) {
    return new ImpedanceActivity(connection, readings);
  }

  @Override
  public Probe safetyProbe() {
    ModeProbe mode = new ModeProbe(connection);
    return () -> mode.poll().map(ProbeResult::verdict);
  }

  @Override
  public OnsetTracker onsets(Predictions predictions, AwaitedStimuli awaited) {
    return new LoopbackOnsets(connection, predictions, awaited);
  }
}
