package org.hearken.acquisition.replay;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.hearken.acquisition.Amplifier;
import org.hearken.acquisition.devices.EmulatedDevice;
import org.hearken.acquisition.devices.FileProvider;
import org.hearken.acquisition.formats.edf.BdfWriter;
import org.hearken.acquisition.link.Readings;
import org.jetbrains.annotations.ApiStatus;

/** A recording of any format. */
@ApiStatus.Internal
public final class ReplayProvider implements FileProvider {

  @Override
  public String scheme() {
    return "replay";
  }

  @Override
  public Amplifier driver(Path file) {
    return new ReplayDriver(file);
  }

  @Override
  public EmulatedDevice emulator(Path folder, int frames) throws IOException {
    Path file = folder.resolve("run.bdf");
    Readings readings = EmulatedDevice.scrambled(23);
    List<BdfWriter.Signal> signals =
        List.of(new BdfWriter.Signal("Cz", "uV", 187_500, (1 << 23) - 1));
    int[] counts = IntStream.range(0, frames).map(n -> readings.counts(0, n)).toArray();
    try (BdfWriter writer =
        BdfWriter.create(file, 200, signals, LocalDateTime.of(2000, 1, 1, 0, 0))) {
      writer.append(new int[][] {counts}, frames);
    }
    return new EmulatedDevice("replay:" + file, () -> {}, readings, List.of());
  }
}
