package org.hearken.acquisition.cyton;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hearken.acquisition.Amplifier;
import org.hearken.acquisition.DeviceProfile;
import org.hearken.acquisition.LinkClock;
import org.hearken.acquisition.devices.AddressField;
import org.hearken.acquisition.devices.DeviceProvider;
import org.hearken.acquisition.devices.EmulatedDevice;
import org.hearken.acquisition.link.SoundCard;
import org.hearken.acquisition.link.VirtualCable;
import org.hearken.acquisition.simulation.Fixtures;
import org.jetbrains.annotations.ApiStatus;

/** The OpenBCI Cyton, whose sound comes from the computer. */
@ApiStatus.Internal
public final class CytonProvider implements DeviceProvider {

  private static final AddressField TRIGGER =
      AddressField.choice("trigger", "trigger", "D11", "D11", "D12", "D13", "D17", "D18", "none");

  /** Nothing is chosen at first: the system's default changes whenever something is plugged in. */
  private static final AddressField SOUND =
      new AddressField(
          "sound-output",
          "soundOutput",
          AddressField.Input.CHOICE,
          null,
          List.of(""),
          () ->
              SoundCard.outputs().stream().map(name -> new AddressField.Found(name, "")).toList());

  @Override
  public String scheme() {
    return "cyton";
  }

  @Override
  public List<AddressField> fields() {
    return List.of(AddressField.SERIAL_PORT, TRIGGER, SOUND);
  }

  @Override
  public String address(Function<AddressField, String> value) {
    String sound = URLEncoder.encode(value.apply(SOUND), StandardCharsets.UTF_8);
    return value.apply(AddressField.SERIAL_PORT)
        + "?trigger="
        + value.apply(TRIGGER)
        + (sound.isEmpty() ? "" : "&sound=" + sound);
  }

  @Override
  public Amplifier driver(String uri, DeviceProfile profile) {
    CytonAddress address = CytonAddress.parse(uri);
    return new CytonDriver(address, new SoundCard(address.sound()), LinkClock.SYSTEM);
  }

  @Override
  public EmulatedDevice emulator(Path folder, int frames) throws IOException {
    VirtualCable cable = new VirtualCable(folder);
    EmulatedRoom room = new EmulatedRoom(Fixtures.shorted());
    CytonEmulator board =
        CytonEmulator.start(cable.deviceEnd(), room, CytonEmulator.Quirks.NONE, 1);
    return new EmulatedDevice(
        "cyton:" + cable.pcEnd(), () -> {}, null, List.of(cable::close, board::close));
  }

  @Override
  public Optional<String> soundOutput(String uri) {
    return Optional.of(CytonAddress.parse(uri).sound());
  }
}
