package org.hearken.app.session;

/** A device that a session can use. */
public record DeviceChoice(String name, String uri) {
  public static final DeviceChoice SIMULATED =
      new DeviceChoice(Messages.of("simulatedUnit"), "simulated:");

  public boolean simulated() {
    return uri.equals(SIMULATED.uri());
  }
}
