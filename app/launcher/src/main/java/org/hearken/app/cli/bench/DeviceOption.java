package org.hearken.app.cli.bench;

import org.hearken.app.session.DeviceChoice;
import picocli.CommandLine.Option;

/** The device that a command uses, as a mixin. */
final class DeviceOption {
  @Option(
      names = "--device",
      required = true,
      paramLabel = "URI",
      description = "Such as cc3200://HOST:5050?listen=5001, or simulated:")
  String uri = "";

  DeviceChoice choice() {
    return new DeviceChoice(uri, uri);
  }
}
