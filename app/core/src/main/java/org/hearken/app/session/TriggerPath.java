package org.hearken.app.session;

import java.util.Optional;
import java.util.function.Consumer;
import org.hearken.acquisition.TriggeredDevice;
import org.hearken.app.session.timing.AwaitedStimuli;
import org.hearken.app.session.timing.OnsetTracker;
import org.hearken.app.session.timing.Predictions;
import org.hearken.app.session.timing.Probe;
import org.hearken.app.session.timing.TriggerOnsets;
import org.hearken.app.session.timing.UnitConnection;
import org.hearken.stimulus.text.Messages;

/** An amplifier beside the PC's sound card, with or without a microphone's trigger. */
record TriggerPath(UnitConnection connection, TriggeredDevice device) implements SoundPath {
  @Override
  public Record specification() {
    return device.capabilities();
  }

  @Override
  public Activity impedance(Consumer<ImpedanceStatus> readings) {
    return new LeadOffActivity(connection, device, readings);
  }

  @Override
  public Probe safetyProbe() {
    return () ->
        Optional.of(
            device
                .soundProblem()
                .map(why -> new Probe.Verdict(Messages.of("sound.broken", why)))
                .orElse(Probe.Verdict.READY));
  }

  @Override
  public OnsetTracker onsets(Predictions predictions, AwaitedStimuli awaited) {
    return new TriggerOnsets(connection, device, safetyProbe(), predictions, awaited);
  }
}
