package org.hearken.acquisition.replay;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.hearken.acquisition.Amplifier;
import org.hearken.acquisition.Capabilities;
import org.hearken.acquisition.FrameSink;
import org.hearken.acquisition.LinkHealth;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.acquisition.link.LinkCounts;
import org.hearken.acquisition.link.Threads;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A recording of any format as an amplifier, read as fast as the sink takes it. */
public final class ReplayDriver implements Amplifier {
  private static final Logger LOG = LoggerFactory.getLogger(ReplayDriver.class);

  private final Path file;
  private final LinkCounts counts = new LinkCounts(ReplayedBlocks.BLOCKS_PER_SECOND);
  private @Nullable Thread thread;
  private volatile boolean closed;

  public ReplayDriver(Path file) {
    this.file = file;
  }

  /** It takes nothing from a recording's band or resolution. */
  @Override
  public Capabilities capabilities() {
    return new Capabilities(false, Capabilities.Timing.NONE, false, 0, Double.POSITIVE_INFINITY, 0);
  }

  @Override
  public void listen(FrameSink sink) throws IOException {
    Recording recording = Recordings.open(file, ReadOptions.DEFAULT);
    try {
      ReplayedChannels channels = ReplayedChannels.of(recording);
      int left = recording.channels().size() - channels.numbers().size();
      if (left > 0) {
        LOG.warn("{} channels have another rate, and are not replayed", left);
      }
      thread = Threads.start("replay-samples", () -> play(recording, channels, sink));
    } catch (IOException | RuntimeException e) {
      recording.close();
      throw e;
    }
  }

  @Override
  public LinkHealth health() {
    return counts.health(counts.quiet(), ReplayedBlocks.BLOCKS_PER_SECOND);
  }

  @Override
  public void close() {
    closed = true;
    Threads.await(thread);
  }

  private void play(Recording recording, ReplayedChannels channels, FrameSink sink) {
    try (recording) {
      sink.begin(channels.montage());
      new ReplayedBlocks(recording, channels, sink, counts).play(() -> closed);
    } catch (CancellationException e) {
      return;
    } catch (IOException e) {
      LOG.warn("The recording could not be read to its end", e);
      counts.corrupt();
    }
    sink.ended();
  }
}
