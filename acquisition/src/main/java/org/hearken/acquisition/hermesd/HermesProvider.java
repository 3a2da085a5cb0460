package org.hearken.acquisition.hermesd;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hearken.acquisition.Amplifier;
import org.hearken.acquisition.devices.EmulatedDevice;
import org.hearken.acquisition.devices.FileProvider;
import org.hearken.acquisition.link.LinkDamage;
import org.hearken.acquisition.link.Readings;
import org.jetbrains.annotations.ApiStatus;

/** A HermesD capture, in a file or a pipe. */
@ApiStatus.Internal
public final class HermesProvider implements FileProvider {

  @Override
  public String scheme() {
    return "hermesd";
  }

  @Override
  public Amplifier driver(Path file) {
    return new HermesDriver(file);
  }

  @Override
  public EmulatedDevice emulator(Path folder, int frames) throws IOException {
    Path file = folder.resolve("capture.bin");
    Readings readings = EmulatedDevice.scrambled(12);
    long packets = (long) frames * HermesFrame.PER_SECOND / HermesFrame.RATE_HZ;
    try (OutputStream out = Files.newOutputStream(file)) {
      new HermesEmulator(readings, LinkDamage.NONE, 0).send(out, packets, Double.POSITIVE_INFINITY);
    }
    return new EmulatedDevice("hermesd:" + file, () -> {}, readings, List.of());
  }
}
