package org.hearken.app.ui.equipment;

import java.util.stream.Stream;
import org.hearken.acquisition.Capabilities;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.session.DeviceKind;
import org.hearken.stimulus.text.Messages;

/** A device's address and abilities, in the operator's words. */
final class DeviceWords {
  private DeviceWords() {}

  /** Its kind and where it is. */
  static String place(DeviceChoice device) {
    if (device.simulated()) {
      return Messages.of("simulated");
    }
    String where = device.uri().replaceAll("^\\w+:(//)?|\\?.*$", "");
    boolean file = device.is(DeviceKind.HERMESD) || device.is(DeviceKind.REPLAY);
    return Stream.of(DeviceKind.values())
        .filter(device::is)
        .map(
            kind ->
                Messages.of(
                    "kindAt",
                    Messages.of("kind." + kind),
                    file ? where.replaceAll("^.*[/\\\\]", "") : where))
        .findFirst()
        .orElse(device.uri());
  }

  /** Empty for an address that this version cannot read. */
  static String abilities(DeviceChoice device) {
    Capabilities able;
    try {
      able = device.capabilities();
    } catch (IllegalArgumentException e) {
      return "";
    }
    return String.join(
        " · ",
        Messages.of(able.stimulus() ? "plays" : "playsNot"),
        Messages.of("onsets." + able.onsets()),
        Messages.of(able.impedance() ? "checksImpedance" : "checksNoImpedance"),
        Double.isFinite(able.highHz())
            ? Messages.of("band", able.lowHz(), able.highHz(), able.stepUv())
            : Messages.of("asRecorded"));
  }

  static String wiring(DeviceChoice cc3200) {
    String wiring =
        Messages.of(cc3200.uri().contains("wiring=marker") ? "markerWired" : "loopbackWired");
    return cc3200.uri().contains("swap=true") ? Messages.of("swapped", wiring) : wiring;
  }

  static String output(String name) {
    return name.isEmpty() ? Messages.of("defaultOutput") : name;
  }
}
