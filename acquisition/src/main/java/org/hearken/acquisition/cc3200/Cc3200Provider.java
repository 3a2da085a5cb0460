package org.hearken.acquisition.cc3200;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hearken.acquisition.Amplifier;
import org.hearken.acquisition.DeviceProfile;
import org.hearken.acquisition.LinkClock;
import org.hearken.acquisition.Wiring;
import org.hearken.acquisition.devices.AddressField;
import org.hearken.acquisition.devices.DeviceProvider;
import org.hearken.acquisition.devices.EmulatedDevice;
import org.hearken.acquisition.devices.SteppedDevice;
import org.hearken.acquisition.devices.UnitFinder;
import org.hearken.acquisition.simulation.Fixtures;
import org.jetbrains.annotations.ApiStatus;

/** The CC3200 wireless unit. */
@ApiStatus.Internal
public final class Cc3200Provider implements DeviceProvider {

  private static final AddressField PORT = AddressField.port(UnitFinder.PORT_ID, "port", 5050);
  private static final AddressField LISTEN =
      AddressField.port(UnitFinder.LISTEN_PORT_ID, "listenPort", 5001);
  private static final AddressField WIRING =
      AddressField.choice("device-wiring", "wiring", "loopback", "loopback", "marker");
  private static final AddressField SWAP = AddressField.tick("device-swapped", "swap");

  @Override
  public String scheme() {
    return "cc3200";
  }

  @Override
  public List<AddressField> fields() {
    return List.of(AddressField.HOST, PORT, LISTEN, WIRING, SWAP);
  }

  @Override
  public String address(Function<AddressField, String> value) {
    return "//%s:%s?listen=%s&wiring=%s"
            .formatted(
                value.apply(AddressField.HOST),
                value.apply(PORT),
                value.apply(LISTEN),
                value.apply(WIRING))
        + (value.apply(SWAP).equals("true") ? "&swap=true" : "");
  }

  @Override
  public Amplifier driver(String uri, DeviceProfile profile) {
    return new Cc3200Driver(Cc3200Address.parse(uri), profile, LinkClock.SYSTEM);
  }

  @Override
  public EmulatedDevice emulator(Path folder, int frames) throws IOException {
    int ours = EmulatedDevice.freePort();
    Cc3200Emulator unit = Cc3200Emulator.builder(Fixtures.shorted()).sendTo(ours).bind();
    String uri = "cc3200://" + Cc3200Emulator.HOST + ":" + unit.port() + "?listen=" + ours;
    return new EmulatedDevice(uri, unit::switchOn, null, List.of(unit));
  }

  @Override
  public Set<Trait> traits(String uri) {
    return Set.of(
        Trait.OWN_OUTPUT,
        Trait.SELF_TEST,
        BoardClockDriver.isAskedFor(uri) ? Trait.BOARD_CLOCK : Trait.ESTIMATED_LOSS);
  }

  @Override
  public SteppedDevice steppedDriver(String uri, DeviceProfile profile) {
    return BoardClockDriver.of(uri, profile);
  }

  @Override
  public Optional<String> badge(String uri) {
    Cc3200Address address = Cc3200Address.parse(uri);
    String wiring = address.wiring() == Wiring.MARKER ? "wiring.marker" : "wiring.loopback";
    return Optional.of(address.swapped() ? wiring + ".swapped" : wiring);
  }

  @Override
  public Optional<UnitFinder> finder() {
    return Optional.of(new Finder());
  }

  private static final class Finder implements UnitFinder {
    @Override
    public List<InetSocketAddress> find() throws IOException {
      return places(Cc3200Discovery.onLocalNetworks().find(Duration.ofSeconds(5)));
    }

    @Override
    public List<InetSocketAddress> announce(int listenPort) throws IOException {
      return places(Cc3200Discovery.onLocalNetworks().announce(listenPort, Duration.ofSeconds(20)));
    }

    @Override
    public int listenPort(String uri) {
      return Cc3200Address.parse(uri).listenPort();
    }

    private static List<InetSocketAddress> places(List<Cc3200Discovery.Unit> units) {
      return units.stream()
          .map(unit -> InetSocketAddress.createUnresolved(unit.host(), unit.port()))
          .toList();
    }
  }
}
