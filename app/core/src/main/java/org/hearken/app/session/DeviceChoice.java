package org.hearken.app.session;

import java.util.Optional;
import org.hearken.acquisition.Capabilities;
import org.hearken.acquisition.Wiring;
import org.hearken.acquisition.devices.Amplifiers;
import org.hearken.acquisition.devices.DeviceProvider;
import org.hearken.app.protocol.Assets;
import org.hearken.stimulus.text.Messages;

/** A device, by its name and address. */
public record DeviceChoice(String name, String uri) {
  public static final DeviceChoice SIMULATED =
      new DeviceChoice(Messages.of("simulatedUnit"), "simulated:");

  public boolean simulated() {
    return uri.equals(SIMULATED.uri());
  }

  /**
   * Whether it is of this kind.
   *
   * @deprecated Ask what it {@link #has}, not what it is.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // A caller should ask for a trait instead.
  public boolean is(DeviceKind kind) {
    return address().startsWith(kind.scheme());
  }

  /**
   * What its provider is asked about: for the simulated unit, the address of a real one like it.
   */
  public String address() {
    return simulated() ? SimulatedUnit.REAL_ADDRESS : uri;
  }

  /** Empty for an address that this version cannot read. */
  public Optional<DeviceProvider> provider() {
    return Amplifiers.provider(address());
  }

  public boolean has(DeviceProvider.Trait trait) {
    return Amplifiers.has(address(), trait);
  }

  /** The computer's output that plays for it, if one does: "" is the system's default. */
  public Optional<String> soundOutput() {
    return provider().flatMap(kind -> kind.soundOutput(address()));
  }

  /** Nothing is connected. Throws {@link IllegalArgumentException} for a bad address. */
  public Capabilities capabilities() {
    return Amplifiers.of(address(), Assets.deviceProfile()).capabilities();
  }

  /** Throws {@link IllegalArgumentException} unless it can run a session. */
  public Wiring wiring() {
    return Amplifiers.forSession(address(), Assets.deviceProfile()).wiring();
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
    return whyNoSessions().isEmpty() && capabilities().onsets() == Capabilities.Timing.SOFTWARE;
  }
}
