package org.hearken.app.ui.equipment;

import static org.hearken.app.ui.equipment.EquipmentViewModel.TEXT;

import java.util.stream.Stream;
import org.hearken.acquisition.Capabilities;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.session.DeviceKind;

/** A device's address and abilities, in the operator's words. */
final class DeviceWords {
  private DeviceWords() {}

  /** Its kind and where it is. */
  static String place(DeviceChoice device) {
    if (device.simulated()) {
      return TEXT.get("simulated");
    }
    String where = device.uri().replaceAll("^\\w+:(//)?|\\?.*$", "");
    boolean file = device.is(DeviceKind.HERMESD) || device.is(DeviceKind.REPLAY);
    return Stream.of(DeviceKind.values())
        .filter(device::is)
        .map(
            kind ->
                TEXT.get(
                    "kindAt",
                    TEXT.get("kind." + kind),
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
        TEXT.get(able.stimulus() ? "plays" : "playsNot"),
        TEXT.get("onsets." + able.onsets()),
        TEXT.get(able.impedance() ? "checksImpedance" : "checksNoImpedance"),
        Double.isFinite(able.highHz())
            ? TEXT.get("band", able.lowHz(), able.highHz(), able.stepUv())
            : TEXT.get("asRecorded"));
  }

  static String wiring(DeviceChoice cc3200) {
    String wiring =
        TEXT.get(cc3200.uri().contains("wiring=marker") ? "markerWired" : "loopbackWired");
    return cc3200.uri().contains("swap=true") ? TEXT.get("swapped", wiring) : wiring;
  }

  static String output(String name) {
    return name.isEmpty() ? TEXT.get("defaultOutput") : name;
  }
}
