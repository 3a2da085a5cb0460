package org.hearken.acquisition.mica2;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.hearken.acquisition.Amplifier;
import org.hearken.acquisition.DeviceProfile;
import org.hearken.acquisition.devices.AddressField;
import org.hearken.acquisition.devices.DeviceProvider;
import org.hearken.acquisition.devices.EmulatedDevice;
import org.hearken.acquisition.link.LinkDamage;
import org.hearken.acquisition.link.Readings;
import org.hearken.acquisition.link.VirtualCable;
import org.jetbrains.annotations.ApiStatus;

/** MICA2 motes, through their base station. */
@ApiStatus.Internal
public final class Mica2Provider implements DeviceProvider {

  private static final AddressField CHANNELS =
      AddressField.choice("mote-channels", "moteChannels", "6", "1", "2", "3", "4", "5", "6");

  @Override
  public String scheme() {
    return "mica2";
  }

  @Override
  public List<AddressField> fields() {
    return List.of(AddressField.SERIAL_PORT, CHANNELS);
  }

  @Override
  public String address(Function<AddressField, String> value) {
    return value.apply(AddressField.SERIAL_PORT) + "?channels=" + value.apply(CHANNELS);
  }

  @Override
  public Amplifier driver(String uri, DeviceProfile profile) {
    return new Mica2Driver(Mica2Address.parse(uri));
  }

  @Override
  public EmulatedDevice emulator(Path folder, int frames) throws IOException {
    VirtualCable cable = new VirtualCable(folder);
    Readings readings = EmulatedDevice.scrambled(8);
    Mica2Emulator motes = new Mica2Emulator(cable.deviceEnd(), 2, 6, readings, LinkDamage.NONE);
    long packets = (long) Math.ceil(frames * 6.0 / MotePacket.READINGS);
    return new EmulatedDevice(
        "mica2:" + cable.pcEnd() + "?channels=6&motes=1,2",
        () -> motes.send(0, packets, 1),
        readings,
        List.of(motes::close, cable::close));
  }
}
