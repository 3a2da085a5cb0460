package org.hearken.acquisition.devices;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.hearken.acquisition.Amplifier;
import org.hearken.acquisition.DeviceProfile;
import org.hearken.acquisition.link.AddressOptions;

/** A kind of device whose address is {@code scheme:FILE}. */
public interface FileProvider extends DeviceProvider {
  Amplifier driver(Path file);

  /** All that follows the scheme is the name, which may hold a question mark. */
  @Override
  default Amplifier driver(String uri, DeviceProfile profile) {
    String[] parts = uri.split(":", 2);
    if (parts.length < 2 || parts[1].isBlank()) {
      throw AddressOptions.notAnAddress(scheme() + ":FILE");
    }
    return driver(Path.of(parts[1]));
  }

  @Override
  default List<AddressField> fields() {
    return List.of(AddressField.FILE);
  }

  @Override
  default String address(Function<AddressField, String> value) {
    return value.apply(AddressField.FILE);
  }

  @Override
  default Set<Trait> traits(String uri) {
    return Set.of(Trait.FILE);
  }
}
