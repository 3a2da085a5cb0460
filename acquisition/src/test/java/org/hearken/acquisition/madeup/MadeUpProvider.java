package org.hearken.acquisition.madeup;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.hearken.acquisition.Amplifier;
import org.hearken.acquisition.DeviceProfile;
import org.hearken.acquisition.devices.AddressField;
import org.hearken.acquisition.devices.DeviceProvider;
import org.hearken.acquisition.devices.EmulatedDevice;
import org.hearken.acquisition.link.AddressOptions;

/** A kind of device that only the tests have, at addresses such as {@code madeup:NAME?unit=uV}. */
public final class MadeUpProvider implements DeviceProvider {
  private static final AddressField STREAM =
      AddressField.listed(
          "stream-name",
          "stream",
          () -> List.of(new AddressField.Found("Left bench", "2 channels")));
  private static final AddressField UNIT =
      AddressField.choice("stream-unit", "unit", "uV", "uV", "V");

  @Override
  public String scheme() {
    return "madeup";
  }

  @Override
  public List<AddressField> fields() {
    return List.of(STREAM, UNIT);
  }

  @Override
  public String address(Function<AddressField, String> value) {
    return value.apply(STREAM) + "?unit=" + value.apply(UNIT);
  }

  @Override
  public Amplifier driver(String uri, DeviceProfile profile) {
    AddressOptions.parse(uri, "madeup:NAME?unit=uV", "unit").choice("unit", "uV", "V");
    return new MadeUpDevice(profile);
  }

  /** The driver makes up its own samples, so there is nothing to start. */
  @Override
  public EmulatedDevice emulator(Path folder, int frames) {
    return new EmulatedDevice("madeup:Emulated", () -> {}, null, List.of());
  }

  @Override
  public Set<Trait> traits(String uri) {
    return Set.of(Trait.OWN_OUTPUT);
  }
}
