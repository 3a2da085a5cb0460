package org.hearken.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hearken.acquisition.Amplifier;
import org.hearken.acquisition.Capabilities;
import org.hearken.acquisition.FrameSink;
import org.hearken.acquisition.Lead;
import org.hearken.acquisition.LinkHealth;
import org.hearken.acquisition.Montage;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.jspecify.annotations.Nullable;

/** An amplifier whose frames a test sends itself. Each count is its frame, plus 1000 a channel. */
final class ByHand implements Amplifier {
  private final int channels;
  private @Nullable FrameSink sink;
  private int sent;

  ByHand(int channels) {
    this.channels = channels;
  }

  FrameSink sink() {
    return Objects.requireNonNull(sink);
  }

  void send(int frames) {
    int[][] rows = new int[channels][frames];
    for (int c = 0; c < channels; c++) {
      int first = sent + 1000 * c;
      Arrays.setAll(rows[c], i -> first + i);
    }
    sink().accept(rows, frames);
    sent += frames;
  }

  @Override
  public Capabilities capabilities() {
    return new Capabilities(false, Capabilities.Timing.NONE, false, 0, 500, 1);
  }

  @Override
  public void listen(FrameSink to) {
    sink = to;
    to.begin(
        new Montage(
            1000,
            IntStream.rangeClosed(1, channels)
                .mapToObj(n -> new Lead("E" + n, "uV", 8_000_000, 8_000_000))
                .toList()));
  }

  @Override
  public LinkHealth health() {
    return new LinkHealth(LinkHealth.State.GOOD, 0, 0, 0, 0, 0, 0);
  }

  @Override
  public void close() {}

  static void until(BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(90);
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime() - deadline).as("the time to wait").isNegative();
      LockSupport.parkNanos(2_000_000);
    }
  }

  static double[] stored(Path file, int channel) throws IOException {
    DoubleStream.Builder all = DoubleStream.builder();
    try (Recording recording = Recordings.open(file, ReadOptions.DEFAULT)) {
      recording.read(List.of(channel), (uv, count) -> Arrays.stream(uv[0], 0, count).forEach(all));
    }
    return all.build().toArray();
  }
}
