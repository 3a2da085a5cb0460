package org.hearken.app.session;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hearken.app.protocol.Assets;
import org.hearken.app.protocol.Protocol;
import org.hearken.patients.Patient;
import org.hearken.patients.Session;
import org.hearken.patients.Setup;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.text.Messages;

/** What is stored of a session as it begins. */
public final class NewSession {
  private NewSession() {}

  /** The calibration that was chosen at set-up comes first. */
  public static Session of(
      Patient patient, Protocol protocol, Booth booth, List<Calibration> calibrations) {
    Optional<String> lacks =
        Shortfalls.of(
            booth.capabilities(), booth.connection().rateHz(), protocol.analysis().paradigm());
    if (lacks.isPresent()) {
      throw new SessionException(Messages.of("shortfall.refused", protocol.name(), lacks.get()));
    }
    DeviceChoice device = booth.choice();
    Setup setup =
        new Setup(
            protocol.name(),
            Assets.json(protocol),
            device.name(),
            device.uri(),
            Assets.json(SoundPath.of(booth.connection()).specification()),
            calibrations,
            device.simulated());
    return new Session(UUID.randomUUID(), patient.id(), Instant.now(), setup, "");
  }
}
