package org.hearken.app.monitor;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.hearken.acquisition.Montage;
import org.jspecify.annotations.Nullable;

/** Chosen channels, queued for a consumer that the recording never waits for. */
final class Subscription {
  private static final long MOST_BYTES = 16_000_000;

  private final List<Integer> channels;
  private final double[] perCount;
  private final Runnable whenFull;
  private final BlockingQueue<ChannelSamples> queue = new LinkedBlockingQueue<>();
  private final AtomicLong bytes = new AtomicLong();

  /** {@code whenFull} is told of each block that is left out, and must not block. */
  Subscription(Montage montage, List<Integer> channels, Runnable whenFull) {
    this.channels = List.copyOf(channels);
    this.whenFull = whenFull;
    perCount = channels.stream().mapToDouble(c -> montage.leads().get(c).perCount()).toArray();
  }

  void offer(Block block, List<Intake.Mark> marks) {
    if (bytes.get() > MOST_BYTES) {
      whenFull.run();
      return;
    }
    float[][] rows = new float[perCount.length][block.frames()];
    for (int r = 0; r < rows.length; r++) {
      int[] counts = block.rows()[channels.get(r)];
      double scale = block.filledIn() ? Double.NaN : perCount[r];
      for (int i = 0; i < block.frames(); i++) {
        rows[r][i] = (float) (counts[block.from() + i] * scale);
      }
    }
    ChannelSamples chunk = new ChannelSamples(block.firstFrame(), rows, marks);
    bytes.addAndGet(chunk.bytes());
    queue.add(chunk);
  }

  /** Null if nothing comes within a twentieth of a second. */
  @Nullable ChannelSamples poll() throws InterruptedException {
    ChannelSamples chunk = queue.poll(50, TimeUnit.MILLISECONDS);
    if (chunk != null) {
      bytes.addAndGet(-chunk.bytes());
    }
    return chunk;
  }
}
