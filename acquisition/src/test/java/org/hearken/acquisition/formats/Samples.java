package org.hearken.acquisition.formats;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hearken.acquisition.files.Recording;

/** Reads a whole channel, for tests. */
public final class Samples {
  private Samples() {}

  public static double[] of(Recording recording, int channel) throws IOException {
    DoubleStream.Builder all = DoubleStream.builder();
    recording.read(List.of(channel), (uv, count) -> Arrays.stream(uv[0], 0, count).forEach(all));
    return all.build().toArray();
  }
}
