package org.hearken.acquisition.cc3200;

import java.io.IOException;
import java.net.PortUnreachableException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.hearken.acquisition.AudioSource;
import org.hearken.acquisition.DeviceProfile;
import org.hearken.acquisition.FrameSink;
import org.hearken.acquisition.LinkHealth;
import org.hearken.acquisition.SampleBlock;
import org.hearken.acquisition.SampleSink;
import org.hearken.acquisition.devices.SteppedDevice;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * A simulated CC3200 on this computer, whose datagrams are the clock: {@code clock=board}.
 *
 * <p>It has no thread. Its user calls {@link #step}, which answers a datagram only after the sink
 * has dealt with it, so the audio depends on the board's samples and not on either side's speed.
 */
@ApiStatus.Internal
public final class BoardClockDriver extends Cc3200Device implements SteppedDevice {
  /** Enough for a board that says nothing until its queue is over the watermark. */
  private static final int PRIMING_DATAGRAMS = Cc3200Wire.WATERMARK_DATAGRAMS + 2;

  /**
   * How long a silence lasts before each thing is done about it.
   *
   * @param prime before a board that has hardly begun is taken to want a full queue
   * @param remind between datagrams that nobody asked for. They lengthen the board's queue, so a
   *     board that is only computing should not get one
   */
  record Patience(Duration prime, Duration remind, Duration giveUp) {
    static final Patience STANDARD =
        new Patience(Duration.ofSeconds(1), Duration.ofSeconds(10), Duration.ofSeconds(30));
  }

  private record Started(Cc3200Socket socket, AudioSource audio, SampleSink sink) {}

  private final Patience patience;

  private @Nullable Started started;
  private long received;
  private int silenceSent;
  private boolean portClosed;

  BoardClockDriver(Cc3200Address address, DeviceProfile profile, Patience patience) {
    super(address, profile);
    this.patience = patience;
  }

  /** Whether the address is a CC3200's with {@code clock=board}. */
  public static boolean isAskedFor(String uri) {
    return uri.matches("cc3200:[^?]*\\?(.*&)?" + Cc3200Address.BOARD_CLOCK + "(&.*)?");
  }

  /**
   * Opens nothing, and looks up no name. Throws {@link IllegalArgumentException} for a bad address,
   * or one whose host is not loopback.
   */
  public static BoardClockDriver of(String uri, DeviceProfile profile) {
    return new BoardClockDriver(Cc3200Address.parseBoardClocked(uri), profile, Patience.STANDARD);
  }

  @Override
  public void start(AudioSource audio, SampleSink sink) throws IOException {
    Cc3200Socket socket = new Cc3200Socket(address, counts);
    started = new Started(socket, audio, sink);
    socket.connect();
  }

  @Override
  public void step() throws IOException {
    Started link = Objects.requireNonNull(started);
    if (received == 0) {
      // What has been ordered begins at the first sample.
      link.sink().tick();
    }
    SampleBlock block = next(link);
    received++;
    counts.packet();
    link.sink().accept(block);
    link.sink().tick();
    link.socket().send(link.audio());
  }

  private SampleBlock next(Started link) throws IOException {
    long began = System.nanoTime();
    long since = began;
    int reminders = 0;
    if (received == 0) {
      // The board sends to whoever last sent to it.
      sendSilence(link, 1);
    }
    while (true) {
      try {
        Optional<SampleBlock> block = link.socket().receive();
        if (block.isPresent()) {
          return block.get();
        }
      } catch (PortUnreachableException e) {
        if (received == 0) {
          greetAgain(link, began, e);
          since = System.nanoTime();
        } else {
          // What the board sent before it left may still be waiting to be read.
          portClosed = true;
        }
        continue;
      }
      Duration silence = Duration.ofNanos(System.nanoTime() - since);
      if (portClosed) {
        throw new IOException("it closed its port after " + received + " datagrams");
      } else if (silence.compareTo(patience.giveUp()) > 0) {
        throw new IOException("it sent nothing for " + patience.giveUp().toSeconds() + " s");
      } else if (silence.dividedBy(patience.remind()) > reminders) {
        reminders++;
        link.socket().send(link.audio());
      } else if (received < PRIMING_DATAGRAMS && silence.compareTo(patience.prime()) > 0) {
        sendSilence(link, PRIMING_DATAGRAMS);
      }
    }
  }

  /** The board's program may have been started at the same moment as this one. */
  private void greetAgain(Started link, long since, IOException refusal) throws IOException {
    if (System.nanoTime() - since > patience.remind().toNanos()) {
      throw new IOException("nothing is listening on port " + address.port(), refusal);
    }
    LockSupport.parkNanos(50_000_000);
    silenceSent = 0;
    sendSilence(link, 1);
  }

  /** Not the session's audio, so that how much of it was needed moves no stimulus. */
  private void sendSilence(Started link, int inAll) {
    for (; silenceSent < inAll; silenceSent++) {
      link.socket().sendSilence();
    }
  }

  @Override
  public void listen(FrameSink sink) throws IOException {
    throw new IOException(Cc3200Address.ONLY_RECORD);
  }

  /**
   * Nothing is lost, so the queue keeps its length; and an answer left out would stop the board.
   */
  @Override
  public void measuredDelay(long frames) {}

  @Override
  public LinkHealth health() {
    return counts.health(false, Cc3200Wire.DATAGRAMS_PER_SECOND);
  }

  @Override
  public void close() {
    if (started != null) {
      started.socket().close();
    }
  }
}
