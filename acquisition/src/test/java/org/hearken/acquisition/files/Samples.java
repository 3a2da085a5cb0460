package org.hearken.acquisition.files;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Reads a whole channel, for tests. */
final class Samples {
  private Samples() {}

  static double[] of(Recording recording, int channel) throws IOException {
    DoubleStream.Builder all = DoubleStream.builder();
    recording.read(List.of(channel), (uv, count) -> Arrays.stream(uv[0], 0, count).forEach(all));
    return all.build().toArray();
  }
}
