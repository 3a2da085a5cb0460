package org.hearken.app.monitor;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearken.acquisition.Amplifier;
import org.hearken.acquisition.Capabilities;
import org.hearken.acquisition.FrameSink;
import org.hearken.acquisition.Lead;
import org.hearken.acquisition.LinkHealth;
import org.hearken.acquisition.Montage;
import org.hearken.acquisition.link.LinkCounts;
import org.hearken.acquisition.link.Threads;
import org.jspecify.annotations.Nullable;

/**
 * A made-up wideband array, in real time: noise, an 8 Hz rhythm and spikes, and on its last channel
 * a trigger twice a second that a wave follows. Each channel repeats after two seconds.
 */
public final class SimulatedArray implements Amplifier {
  private static final int PACKETS_A_SECOND = 200;
  private static final int PATTERNS = 13;
  private static final double UV_PER_COUNT = 0.195;

  private final Montage montage;
  private final int[][] patterns = new int[PATTERNS + 1][];
  private final LinkCounts counts = new LinkCounts(PACKETS_A_SECOND);
  private volatile boolean closed;
  private volatile @Nullable Thread thread;

  /** The rate is a multiple of 200 Hz. */
  public SimulatedArray(int electrodes, int rateHz) {
    montage =
        new Montage(
            rateHz,
            Stream.concat(
                    IntStream.rangeClosed(1, electrodes)
                        .mapToObj(n -> new Lead("Site " + n, Lead.MICROVOLTS, 6389.76, 32768)),
                    Stream.of(new Lead("Trigger", "", 1, 1)))
                .toList());
    Arrays.setAll(
        patterns,
        p ->
            p < PATTERNS
                ? electrode(p, rateHz)
                : IntStream.range(0, 2 * rateHz)
                    .map(i -> i % (rateHz / 2) < rateHz / 100 ? 1 : 0)
                    .toArray());
  }

  /** What it sends, for checking a recording against. */
  public int sample(int channel, long frame) {
    int[] pattern = pattern(channel);
    return pattern[(int) (frame % pattern.length)];
  }

  @Override
  public Capabilities capabilities() {
    return new Capabilities(
        false, Capabilities.Timing.NONE, false, 1, montage.rateHz() / 2.0, UV_PER_COUNT);
  }

  @Override
  public void listen(FrameSink sink) {
    sink.begin(montage);
    thread = Threads.start("simulated-array", () -> send(sink));
  }

  @Override
  public LinkHealth health() {
    return counts.health(counts.quiet(), PACKETS_A_SECOND);
  }

  @Override
  public void close() {
    closed = true;
    Threads.await(thread);
  }

  private void send(FrameSink sink) {
    int frames = montage.rateHz() / PACKETS_A_SECOND;
    int[][] rows = new int[montage.leads().size()][frames];
    long began = System.nanoTime();
    for (long packet = 0; !closed; packet++) {
      LockSupport.parkNanos(
          began + (packet + 1) * 1_000_000_000 / PACKETS_A_SECOND - System.nanoTime());
      for (int c = 0; c < rows.length; c++) {
        int[] pattern = pattern(c);
        System.arraycopy(pattern, (int) (packet * frames % pattern.length), rows[c], 0, frames);
      }
      counts.packet();
      sink.accept(rows, frames);
    }
  }

  private int[] pattern(int channel) {
    return patterns[channel == montage.leads().size() - 1 ? PATTERNS : channel % PATTERNS];
  }

  private static int[] electrode(int seed, int rateHz) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] pattern = new int[2 * rateHz];
    double spikeMs = -10;
    for (int i = 0; i < pattern.length; i++) {
      double ms = 1000.0 * i / rateHz;
      if (ms > spikeMs + 5 && random.nextDouble() < 20.0 / rateHz) {
        spikeMs = ms + 1;
      }
      double uv =
          6 * random.nextGaussian()
              + 20 * Math.sin(2 * Math.PI * 8 * ms / 1000 + seed)
              - 90 * bump(ms - spikeMs, 0.15)
              + 40 * bump(ms - spikeMs - 0.45, 0.25)
              - 50 * bump(ms % 500 - 100, 20)
              + 35 * bump(ms % 500 - 180, 30);
      pattern[i] = (int) Math.round(uv / UV_PER_COUNT);
    }
    return pattern;
  }

  private static double bump(double ms, double widthMs) {
    return Math.abs(ms) > 5 * widthMs ? 0 : Math.exp(-ms * ms / (2 * widthMs * widthMs));
  }
}
