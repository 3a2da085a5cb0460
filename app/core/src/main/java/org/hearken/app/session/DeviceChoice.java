package org.hearken.app.session;

import java.util.Optional;
import org.hearken.acquisition.Capabilities;
import org.hearken.acquisition.devices.Amplifiers;
import org.hearken.app.protocol.Assets;
import org.hearken.stimulus.text.Messages;

/** A device, by its name and address. */
public record DeviceChoice(String name, String uri) {
  public static final DeviceChoice SIMULATED =
      new DeviceChoice(Messages.of("simulatedUnit"), "simulated:");

  public boolean simulated() {
    return uri.equals(SIMULATED.uri());
  }

  public boolean is(DeviceKind kind) {
    return simulated() ? kind == DeviceKind.CC3200 : uri.startsWith(kind.scheme());
  }

  /** Nothing is connected. Throws {@link IllegalArgumentException} for a bad address. */
  public Capabilities capabilities() {
    return Amplifiers.of(simulated() ? "cc3200://localhost" : uri, Assets.deviceProfile())
        .capabilities();
  }

  /** Empty if it can run a session. */
  public Optional<String> whyNoSessions() {
    try {
      return Shortfalls.of(capabilities());
    } catch (IllegalArgumentException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  public boolean softwareTimed() {
    return is(DeviceKind.CYTON)
        && whyNoSessions().isEmpty()
        && capabilities().onsets() == Capabilities.Timing.SOFTWARE;
  }
}
