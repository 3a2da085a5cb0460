package org.hearken.app.ui.equipment;

import java.util.Optional;
import java.util.stream.Stream;
import org.hearken.acquisition.Capabilities;
import org.hearken.acquisition.devices.AddressField;
import org.hearken.acquisition.devices.DeviceProvider;
import org.hearken.app.session.DeviceChoice;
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
    String shown =
        device.has(DeviceProvider.Trait.FILE) ? where.replaceAll("^.*[/\\\\]", "") : where;
    return device
        .provider()
        .map(kind -> Messages.of("kindAt", of(kind, "kindName"), shown))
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

  /** A kind's own words, or else those that all kinds share. */
  static String of(DeviceProvider kind, String key) {
    return find(kind, key, "").orElseGet(() -> Messages.of(key));
  }

  /** An option of a choice, or with the ending {@code .use} its explanation. */
  static Optional<String> option(
      DeviceProvider kind, AddressField field, String option, String ending) {
    return find(kind, field.key() + "." + (option.isEmpty() ? "default" : option) + ending, option)
        .or(() -> find(kind, field.key() + ".any" + ending, option));
  }

  private static Optional<String> find(DeviceProvider kind, String key, String value) {
    return Stream.of(kind.getClass(), DeviceWords.class)
        .filter(member -> Messages.has(member, key))
        .findFirst()
        .map(member -> Messages.ofPackage(member, key, value));
  }

  static String output(String name) {
    return name.isEmpty() ? Messages.of("soundOutput.default") : name;
  }
}
