package org.hearken.acquisition.esp32;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.hearken.acquisition.Amplifier;
import org.hearken.acquisition.DeviceProfile;
import org.hearken.acquisition.devices.AddressField;
import org.hearken.acquisition.devices.DeviceProvider;
import org.hearken.acquisition.devices.EmulatedDevice;
import org.hearken.acquisition.link.LinkDamage;
import org.hearken.acquisition.link.Readings;
import org.jetbrains.annotations.ApiStatus;

/** An ESP32 with an RHD2132. */
@ApiStatus.Internal
public final class Esp32Provider implements DeviceProvider {

  private static final AddressField PORT =
      AddressField.port("listen-port", "listenPort", Esp32Address.USUAL_PORT);
  private static final AddressField SIGNED = AddressField.tick("device-signed", "signed");
  private static final AddressField BIG_ENDIAN =
      AddressField.tick("device-big-endian", "bigEndian");

  @Override
  public String scheme() {
    return "esp32";
  }

  @Override
  public List<AddressField> fields() {
    return List.of(AddressField.HOST, PORT, SIGNED, BIG_ENDIAN);
  }

  @Override
  public String address(Function<AddressField, String> value) {
    Esp32Wire wire =
        new Esp32Wire(value.apply(SIGNED).equals("false"), value.apply(BIG_ENDIAN).equals("false"));
    return new Esp32Address(
            value.apply(AddressField.HOST), Integer.parseInt(value.apply(PORT)), wire)
        .uri()
        .substring("esp32:".length());
  }

  @Override
  public Amplifier driver(String uri, DeviceProfile profile) {
    return new Esp32Driver(Esp32Address.parse(uri));
  }

  @Override
  public EmulatedDevice emulator(Path folder, int frames) throws IOException {
    int port = EmulatedDevice.freePort();
    Readings readings = EmulatedDevice.scrambled(16);
    Esp32Emulator board = new Esp32Emulator(Esp32Wire.USUAL, readings, LinkDamage.NONE);
    long datagrams = (long) Math.ceil((double) frames / Esp32Wire.FRAMES);
    return new EmulatedDevice(
        "esp32://127.0.0.1:" + port, () -> board.send(port, datagrams, 1), readings, List.of());
  }

  @Override
  public Set<Trait> traits(String uri) {
    return Set.of(Trait.ESTIMATED_LOSS);
  }
}
