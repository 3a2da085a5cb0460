package org.hearken.acquisition.hermesd;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.hearken.acquisition.Amplifier;
import org.hearken.acquisition.Capabilities;
import org.hearken.acquisition.FrameSink;
import org.hearken.acquisition.Lead;
import org.hearken.acquisition.LinkHealth;
import org.hearken.acquisition.Montage;
import org.hearken.acquisition.link.FrameBlocks;
import org.hearken.acquisition.link.LinkCounts;
import org.hearken.acquisition.link.Threads;
import org.jspecify.annotations.Nullable;

/** Decodes a capture or a pipe as fast as the sink takes it. */
public final class HermesDriver implements Amplifier {
  private static final int FULL_SCALE_COUNTS = 2048;
  private static final int BLOCK_FRAMES = 1000;

  private final Path path;
  private final LinkCounts counts = new LinkCounts(HermesFrame.PER_SECOND);
  private @Nullable BitStream capture;
  private @Nullable Thread thread;
  private volatile boolean closed;

  public HermesDriver(Path path) {
    this.path = path;
  }

  @Override
  public Capabilities capabilities() {
    // It carries field potentials as well as spikes; the corners of its band are not known.
    return new Capabilities(
        false, Capabilities.Timing.NONE, false, 0, HermesFrame.RATE_HZ / 2.0, HermesFrame.STEP_UV);
  }

  @Override
  public void listen(FrameSink sink) throws IOException {
    BitStream opened = new BitStream(path);
    capture = opened;
    thread = Threads.start("hermesd-samples", () -> decode(opened, sink));
  }

  @Override
  public LinkHealth health() {
    return counts.health(counts.quiet(), HermesFrame.PER_SECOND);
  }

  @Override
  public void close() {
    closed = true;
    Threads.await(thread);
    if (capture != null) {
      capture.close();
    }
  }

  private void decode(BitStream from, FrameSink sink) {
    double fullScale = HermesFrame.STEP_UV * FULL_SCALE_COUNTS;
    sink.begin(
        new Montage(
            HermesFrame.RATE_HZ,
            IntStream.rangeClosed(1, HermesFrame.CHANNELS)
                .mapToObj(n -> new Lead("Ch " + n, Lead.MICROVOLTS, fullScale, FULL_SCALE_COUNTS))
                .toList()));
    FrameBlocks blocks = new FrameBlocks(sink, HermesFrame.CHANNELS, BLOCK_FRAMES);
    HermesFramer framer = new HermesFramer(new HermesSamples(blocks), counts);
    try {
      while (!closed) {
        byte[] bytes = from.next();
        if (bytes == null) {
          blocks.flush();
        } else if (bytes.length > 0) {
          framer.accept(bytes);
        } else {
          framer.end();
          blocks.flush();
          sink.ended();
          return;
        }
      }
      blocks.flush();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
