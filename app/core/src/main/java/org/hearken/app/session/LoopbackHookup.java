package org.hearken.app.session;

import java.util.function.Consumer;

/** A unit that plays the sound and returns it on its second channel, behind a mode switch. */
record LoopbackHookup(Rig rig) implements Hookup {
  @Override
  public Record specification() {
    return rig.profile();
  }

  @Override
  public Activity impedance(Consumer<ImpedanceStatus> readings) {
    return new ImpedanceActivity(rig, readings);
  }

  @Override
  public Probe safetyProbe() {
    ModeProbe mode = new ModeProbe(rig);
    return () -> mode.poll().map(ProbeResult::verdict);
  }

  @Override
  public OnsetTracker onsets(Predictions predictions, AwaitedStimuli awaited) {
    return new LoopbackOnsets(rig, predictions, awaited);
  }
}
