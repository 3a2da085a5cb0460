package org.hearken.acquisition.cc3200;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.locks.LockSupport;
import org.hearken.acquisition.AudioSource;
import org.hearken.acquisition.DeviceProfile;
import org.hearken.acquisition.FrameSink;
import org.hearken.acquisition.LinkClock;
import org.hearken.acquisition.LinkHealth;
import org.hearken.acquisition.SampleBlock;
import org.hearken.acquisition.SampleSink;
import org.hearken.acquisition.link.Delivery;
import org.hearken.acquisition.link.Threads;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The CC3200 unit over UDP. One thread only answers the board's datagrams with audio, so that the
 * sound never waits for the disk; another hands the samples on.
 */
public final class Cc3200Driver extends Cc3200Device {
  private static final Logger LOG = LoggerFactory.getLogger(Cc3200Driver.class);

  /** A minute of samples can wait for a slow disk. */
  private static final int BACKLOG = 3750;

  private final LinkClock clock;

  private final Delivery delivery;
  private final Pacer pacer = new Pacer();
  private final BlockingQueue<Arrival> arrivals = new ArrayBlockingQueue<>(BACKLOG);
  private final List<Thread> threads = new ArrayList<>();
  private @Nullable Cc3200Socket socket;
  private volatile double periodNanos = Cc3200Wire.DATAGRAM_NANOS;

  private volatile boolean closed;

  public Cc3200Driver(Cc3200Address address, DeviceProfile profile, LinkClock clock) {
    super(address, profile);
    this.clock = clock;
    delivery = new Delivery(counts, clock);
  }

  @Override
  public void listen(FrameSink sink) throws IOException {
    sink.begin(montage());
    start(
        AudioSource.silence(),
        new SampleSink() {
          @Override
          public void accept(SampleBlock block) {
            sink.accept(new int[][] {block.eeg(), block.loopback()}, block.frames());
          }

          @Override
          public void gap(long firstFrame, long frames) {
            sink.gap(firstFrame, frames);
          }

          @Override
          public void tick() {}
        });
  }

  @Override
  public void start(AudioSource audio, SampleSink sink) throws IOException {
    Cc3200Socket opened = new Cc3200Socket(address, counts);
    socket = opened;
    threads.add(Threads.start("cc3200-link", () -> answer(opened, audio)));
    threads.add(Threads.start("cc3200-samples", () -> deliver(sink)));
  }

  @Override
  public void measuredDelay(long frames) {
    pacer.measuredDelay(frames);
  }

  @Override
  public LinkHealth health() {
    return counts.health(delivery.quiet(), 1e9 / periodNanos);
  }

  @Override
  public void close() {
    closed = true;
    delivery.stop();
    if (socket != null) {
      socket.close();
    }
    threads.forEach(Threads::await);
  }

  private void answer(Cc3200Socket link, AudioSource audio) {
    // The board sends to whoever last sent to it.
    link.send(audio);
    while (!closed) {
      try {
        Optional<SampleBlock> block = link.receive();
        if (block.isEmpty()) {
          link.send(audio);
          continue;
        }
        long nanos = clock.arrivalNanos();
        counts.packet();
        for (int n = pacer.answersTo(nanos, periodNanos); n > 0; n--) {
          link.send(audio);
        }
        if (!arrivals.offer(new Arrival(block.get(), nanos))) {
          counts.overflowed();
        }
      } catch (IOException e) {
        if (!closed) {
          LOG.warn("The link could not be read", e);
          LockSupport.parkNanos(100_000_000);
        }
      }
    }
  }

  private void lost(int datagrams) {
    counts.lost(datagrams);
    pacer.lost(datagrams);
  }

  private void deliver(SampleSink sink) {
    GapLocator locator = new GapLocator(sink, this::lost);
    delivery.run(
        arrivals,
        arrival -> {
          locator.accept(arrival);
          periodNanos = locator.periodNanos();
        },
        locator::flush,
        sink::tick);
  }
}
