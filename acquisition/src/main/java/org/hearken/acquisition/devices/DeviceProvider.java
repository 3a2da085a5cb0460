package org.hearken.acquisition.devices;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hearken.acquisition.Amplifier;
import org.hearken.acquisition.DeviceProfile;

/**
 * All that Hearken knows about one kind of device. It is found by {@link java.util.ServiceLoader},
 * and every provider is made as soon as any is needed, so making one must load no library.
 *
 * <p>Its words are in the {@code messages.properties} of its package: {@code kindName}, {@code
 * kindChoice} for the list in Add device, and those of its {@link AddressField fields}.
 */
public interface DeviceProvider {
  /** What screens and commands may ask of an address, even of a faulty one. */
  enum Trait {
    /** The address names a file, which has an end and can be read at any pace. */
    FILE,
    /** The link numbers no packets, so its losses are judged by the clock. */
    ESTIMATED_LOSS,
    /** The device plays the sound itself, and measures impedance with it through a divider. */
    OWN_OUTPUT,
    /** The self-test's fixtures and limits fit it. */
    SELF_TEST,
    /** The address asks for {@link DeviceProvider#steppedDriver}. */
    BOARD_CLOCK
  }

  /** What its addresses begin with, without the colon. */
  String scheme();

  /** What Add device asks for, in order. */
  List<AddressField> fields();

  /** What follows the colon in an address, from the fields' checked values. */
  String address(Function<AddressField, String> value);

  /**
   * Opens nothing, so that its capabilities can be asked for at any time. Throws {@link
   * IllegalArgumentException}, naming what is wrong with the address.
   */
  Amplifier driver(String uri, DeviceProfile profile);

  /** A stand-in on this computer that sends at least so many frames. It may use the folder. */
  EmulatedDevice emulator(Path folder, int frames) throws IOException;

  default Set<Trait> traits(String uri) {
    return Set.of();
  }

  /** As {@link #driver}, for an address with {@link Trait#BOARD_CLOCK}. */
  default SteppedDevice steppedDriver(String uri, DeviceProfile profile) {
    throw new IllegalArgumentException("it cannot be the clock");
  }

  /** The computer's output that plays for it, if one does: "" is the system's default. */
  default Optional<String> soundOutput(String uri) {
    return Optional.empty();
  }

  /** The key of a few words on how it is set up, which stand beside its name. */
  default Optional<String> badge(String uri) {
    return Optional.empty();
  }

  default Optional<UnitFinder> finder() {
    return Optional.empty();
  }
}
