package org.hearken.acquisition.devices;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import org.hearken.acquisition.Amplifier;
import org.hearken.acquisition.Device;
import org.hearken.acquisition.DeviceProfile;

/** Makes the driver for an address. Nothing is opened until it is started. */
public final class Amplifiers {
  private static final List<DeviceProvider> PROVIDERS =
      ServiceLoader.load(DeviceProvider.class, DeviceProvider.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .toList();

  private Amplifiers() {}

  /** Every kind of device, in the order of the class path. */
  public static List<DeviceProvider> providers() {
    return PROVIDERS;
  }

  public static Optional<DeviceProvider> provider(String uri) {
    String scheme = uri.split(":", 2)[0];
    return PROVIDERS.stream().filter(one -> one.scheme().equals(scheme)).findFirst();
  }

  /** False for an address of no known kind. */
  public static boolean has(String uri, DeviceProvider.Trait trait) {
    return uri.contains(":")
        && provider(uri).filter(one -> one.traits(uri).contains(trait)).isPresent();
  }

  /**
   * Throws {@link IllegalArgumentException}, naming what is wrong with the address.
   *
   * @param profile is used by a device that cannot tell its own gain
   */
  public static Amplifier of(String uri, DeviceProfile profile) {
    return provider(uri).orElseThrow(Amplifiers::unknown).driver(uri, profile);
  }

  /** Throws {@link IllegalArgumentException} for one that is for monitoring only. */
  public static Device forSession(String uri, DeviceProfile profile) {
    if (of(uri, profile) instanceof Device device) {
      return device;
    }
    throw new IllegalArgumentException("it plays no sound, so it is for monitoring only");
  }

  private static IllegalArgumentException unknown() {
    String schemes =
        PROVIDERS.stream().map(one -> one.scheme() + ":").collect(Collectors.joining(", "));
    return new IllegalArgumentException(
        "not a device address; it begins with " + schemes.replaceFirst(", (\\S+)$", " or $1"));
  }
}
