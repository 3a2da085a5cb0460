package org.hearken.acquisition.devices;

import java.nio.file.Path;
import org.hearken.acquisition.Amplifier;
import org.hearken.acquisition.Device;
import org.hearken.acquisition.DeviceProfile;
import org.hearken.acquisition.LinkClock;
import org.hearken.acquisition.cc3200.Cc3200Address;
import org.hearken.acquisition.cc3200.Cc3200Driver;
import org.hearken.acquisition.cyton.CytonAddress;
import org.hearken.acquisition.cyton.CytonDriver;
import org.hearken.acquisition.esp32.Esp32Address;
import org.hearken.acquisition.esp32.Esp32Driver;
import org.hearken.acquisition.hermesd.HermesDriver;
import org.hearken.acquisition.link.SoundCard;
import org.hearken.acquisition.mica2.Mica2Address;
import org.hearken.acquisition.mica2.Mica2Driver;
import org.hearken.acquisition.replay.ReplayDriver;

/** Makes the driver for an address. Nothing is opened until it is started. */
public final class Amplifiers {
  private Amplifiers() {}

  /**
   * Throws {@link IllegalArgumentException}, naming what is wrong with the address.
   *
   * @param cc3200 the profile to use if the address is a CC3200's
   */
  public static Amplifier of(String uri, DeviceProfile cc3200) {
    return switch (uri.split(":", 2)[0]) {
      case "cc3200" -> new Cc3200Driver(Cc3200Address.parse(uri), cc3200, LinkClock.SYSTEM);
      case "cyton" -> cyton(CytonAddress.parse(uri));
      case "esp32" -> new Esp32Driver(Esp32Address.parse(uri));
      case "mica2" -> new Mica2Driver(Mica2Address.parse(uri));
      case "hermesd" -> new HermesDriver(file(uri));
      case "replay" -> new ReplayDriver(file(uri));
      default ->
          throw new IllegalArgumentException(
              "not a device address; it begins with cc3200:, cyton:, esp32:, mica2:, hermesd: or replay:");
    };
  }

  /** Throws {@link IllegalArgumentException} for one that is for monitoring only. */
  public static Device forSession(String uri, DeviceProfile cc3200) {
    if (of(uri, cc3200) instanceof Device device) {
      return device;
    }
    throw new IllegalArgumentException("it plays no sound, so it is for monitoring only");
  }

  /** All that follows the scheme is the name, which may hold a question mark. */
  private static Path file(String uri) {
    String[] parts = uri.split(":", 2);
    if (parts.length < 2 || parts[1].isBlank()) {
      throw new IllegalArgumentException("not a device address; write it as " + parts[0] + ":FILE");
    }
    return Path.of(parts[1]);
  }

  private static Amplifier cyton(CytonAddress address) {
    return new CytonDriver(address, new SoundCard(address.sound()), LinkClock.SYSTEM);
  }
}
