package org.hearken.acquisition.esp32;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.hearken.acquisition.Amplifier;
import org.hearken.acquisition.Capabilities;
import org.hearken.acquisition.FrameSink;
import org.hearken.acquisition.Lead;
import org.hearken.acquisition.LinkHealth;
import org.hearken.acquisition.Montage;
import org.hearken.acquisition.link.ArrivalTimes;
import org.hearken.acquisition.link.FrameBlocks;
import org.hearken.acquisition.link.LinkCounts;
import org.hearken.acquisition.link.Threads;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The ESP32 over UDP. One thread only empties the socket, so that a slow disk costs no datagram.
 * Nothing stands in for a lost datagram, since nothing tells where it was.
 */
public final class Esp32Driver implements Amplifier {
  private static final Logger LOG = LoggerFactory.getLogger(Esp32Driver.class);

  /** Half a minute of samples can wait for a slow disk. */
  private static final int BACKLOG = (int) (30 * Esp32Wire.DATAGRAMS_PER_SECOND);

  private static final int OUTAGE_MS = 1000;

  /** The flag says that datagrams are known to be missing before this one. */
  @SuppressWarnings("ArrayRecordComponent") // Only handed from one thread to the next.
  private record Datagram(byte[] bytes, boolean afterBreak) {}

  private final Esp32Address address;
  private final LinkCounts counts = new LinkCounts(Esp32Wire.DATAGRAMS_PER_SECOND);
  private final LossEstimate times = new LossEstimate();
  private final ArrivalTimes intervals = new ArrivalTimes();
  private final BlockingQueue<Datagram> backlog = new LinkedBlockingQueue<>(BACKLOG);
  private @Nullable Esp32Socket socket;
  private @Nullable Thread samples;
  private volatile boolean closed;

  public Esp32Driver(Esp32Address address) {
    this.address = address;
  }

  @Override
  public Capabilities capabilities() {
    return new Capabilities(false, Capabilities.Timing.NONE, false, 150, 7500, Esp32Wire.STEP_UV);
  }

  @Override
  public void listen(FrameSink sink) throws IOException {
    Esp32Socket opened = new Esp32Socket(address, counts);
    socket = opened;
    Thread link = Threads.start("esp32-link", () -> receive(opened));
    samples = Threads.start("esp32-samples", () -> deliver(link, sink));
  }

  @Override
  public LinkHealth health() {
    boolean quiet = counts.quiet();
    return counts.health(quiet, quiet ? 0 : times.perSecond());
  }

  @Override
  public Optional<List<Long>> arrivalIntervals() {
    return Optional.of(intervals.counts());
  }

  @Override
  public void close() {
    closed = true;
    if (socket != null) {
      socket.close();
    }
    Threads.await(samples);
  }

  private void receive(Esp32Socket from) {
    boolean heard = false;
    boolean broken = false;
    int silentMs = 0;
    long reported = 0;
    while (!closed) {
      try {
        Optional<byte[]> bytes = from.receive();
        if (bytes.isPresent()) {
          long nanos = System.nanoTime();
          times.arrived(nanos);
          intervals.arrived(nanos);
          counts.packet();
          broken = !backlog.offer(new Datagram(bytes.get(), broken));
          if (broken) {
            counts.overflowed();
          }

          heard = true;
          silentMs = 0;
        }
      } catch (SocketTimeoutException e) {
        // Timeouts, not the clock: a pause of this program is no outage.
        silentMs = Math.min(OUTAGE_MS, silentMs + Esp32Socket.WAIT_MS);
        broken |= heard && silentMs == OUTAGE_MS;
        times.settle();
      } catch (IOException e) {
        if (!closed) {
          LOG.warn("The link could not be read", e);
          LockSupport.parkNanos(100_000_000);
        }
      }
      long lost = times.lost();
      counts.lost(lost - reported);
      reported = lost;
    }
  }

  private void deliver(Thread link, FrameSink sink) {
    sink.begin(
        new Montage(
            Esp32Wire.RATE_HZ,
            IntStream.rangeClosed(1, Esp32Wire.CHANNELS)
                .mapToObj(n -> new Lead("Ch " + n, Lead.MICROVOLTS, 6389.76, 32_768))
                .toList()));
    FrameBlocks blocks = new FrameBlocks(sink, Esp32Wire.CHANNELS, 32 * Esp32Wire.FRAMES);
    boolean last;
    do {
      LockSupport.parkNanos(10_000_000);
      last = !link.isAlive();
      for (Datagram datagram = backlog.poll(); datagram != null; datagram = backlog.poll()) {
        decode(datagram, blocks);
      }
      blocks.flush();
    } while (!last);
  }

  private void decode(Datagram datagram, FrameBlocks blocks) {
    if (datagram.afterBreak()) {
      blocks.interruption();
    }
    ByteBuffer words = address.wire().wrap(datagram.bytes());
    int[] frame = new int[Esp32Wire.CHANNELS];
    while (words.hasRemaining()) {
      for (int channel = 0; channel < frame.length; channel++) {
        frame[channel] = address.wire().recode(words.getShort());
      }
      blocks.add(frame, false);
    }
  }
}
