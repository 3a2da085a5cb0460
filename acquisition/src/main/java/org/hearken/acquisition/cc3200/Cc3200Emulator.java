package org.hearken.acquisition.cc3200;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.DatagramChannel;
import java.util.SplittableRandom;
import org.hearken.acquisition.LinkClock;
import org.hearken.acquisition.UnitMode;
import org.hearken.acquisition.simulation.Amplifier;
import org.hearken.acquisition.simulation.DisturbedSubject;
import org.hearken.acquisition.simulation.Interference;
import org.hearken.acquisition.simulation.LinkFaults;
import org.hearken.acquisition.simulation.Range;
import org.hearken.acquisition.simulation.Subject;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A CC3200 unit with a subject attached, on a real UDP socket of the loopback interface. It may be
 * controlled from any thread.
 */
public final class Cc3200Emulator implements Closeable {
  /** The only address that the emulator listens on. */
  public static final String HOST = "127.0.0.1";

  private static final Logger LOG = LoggerFactory.getLogger(Cc3200Emulator.class);

  /** Keeps the amplifier's noise apart from that of a subject with the same seed. */
  private static final long AMPLIFIER_SEED = 1L << 40;

  private final DatagramChannel channel;
  private final int port;
  private final long seed;
  private final AnalogCircuit circuit;
  private final Emulation emulation;
  private final LinkClock linkClock;
  private final Thread thread;
  private volatile @Nullable Exception failure;

  private Cc3200Emulator(Builder settings, DatagramChannel channel) {
    this.channel = channel;
    port = channel.socket().getLocalPort();
    // Inverted, or a subject given the same seed would share the emulator's random numbers.
    SplittableRandom random = new SplittableRandom(~settings.seed);
    Subject subject =
        new DisturbedSubject(settings.subject, settings.interference, random.nextLong());
    seed = settings.seed;
    circuit =
        new AnalogCircuit(settings.amplifier.on(subject, seed + AMPLIFIER_SEED), random.split());
    circuit.setMode(settings.mode);
    circuit.setMarkerWiring(settings.markerWiring);
    circuit.setImpedances(settings.activeKOhm, settings.referenceKOhm);
    Lockstep lockstep = settings.lockstep ? new Lockstep() : null;
    linkClock = lockstep == null ? LinkClock.SYSTEM : lockstep;
    EmulatedBoard board = new EmulatedBoard(circuit, settings.destination);
    emulation = new Emulation(channel, board, settings.faults, random, lockstep);
    emulation.setSpeed(settings.speed);
    long endNanos = settings.endNanos;
    thread = new Thread(() -> run(endNanos), "cc3200-emulator");
    thread.setDaemon(true);
  }

  public static Builder builder(Subject subject) {
    return new Builder(subject);
  }

  /** Starts an emulator that came from {@link Builder#bind}. */
  public void switchOn() {
    thread.start();
  }

  public int port() {
    return port;
  }

  /** The clock for this emulator's one driver: emulated time in lockstep, otherwise the PC's. */
  public LinkClock linkClock() {
    return linkClock;
  }

  public void setMode(UnitMode mode) {
    circuit.setMode(mode);
  }

  /** In the marker wiring, moves the one earphone to this ear. It starts in the right. */
  public void setMarkerEar(boolean right) {
    circuit.setMarkerEar(right);
  }

  /** Moves the leads to a bench fixture, away from the subject and its interference. */
  public void plugIn(Subject fixture, Amplifier amplifier) {
    circuit.plugIn(amplifier.on(fixture, seed + AMPLIFIER_SEED));
  }

  public void setImpedances(double activeKOhm, double referenceKOhm) {
    circuit.setImpedances(activeKOhm, referenceKOhm);
  }

  /** While the link is down the board runs on, and everything is lost in both directions. */
  public void setLinkUp(boolean up) {
    emulation.setLinkUp(up);
  }

  /** Sets the multiple of real time. In lockstep it is an upper bound, and may be infinite. */
  public void setSpeed(double speed) {
    emulation.setSpeed(speed);
  }

  public Tally tally() {
    return emulation.tally();
  }

  /** Waits until the emulator has run its time or been closed; throws if it failed instead. */
  public void awaitEnd() throws IOException, InterruptedException {
    thread.join();
    Exception cause = failure;
    if (cause != null) {
      throw new IOException("The emulator stopped: " + cause.getMessage(), cause);
    }
  }

  @Override
  public void close() throws IOException {
    thread.interrupt();
    channel.close();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @SuppressWarnings("AddressSelection") // The board speaks IPv4 only, whatever the PC prefers.
  private static InetSocketAddress loopback(int port) {
    return new InetSocketAddress(HOST, port);
  }

  private void run(long endNanos) {
    try {
      emulation.run(endNanos);
    } catch (InterruptedException | ClosedChannelException e) {
      LOG.debug("The emulator was closed");
    } catch (IOException | RuntimeException e) {
      failure = e;
      LOG.error("The emulator stopped", e);
    }
  }

  /** By default: any free port, real time, a perfect link, and nothing sent until someone calls. */
  public static final class Builder {
    private final Subject subject;
    private int port;
    private double speed = 1;
    private boolean lockstep;
    private boolean markerWiring;
    private LinkFaults faults = LinkFaults.NONE;
    private Interference interference = Interference.NONE;
    private Amplifier amplifier = Amplifier.IDEAL;
    private long seed = 1;
    private UnitMode mode = UnitMode.RECORD;
    private double activeKOhm = 3;
    private double referenceKOhm = 3.5;
    private long endNanos = Long.MAX_VALUE;
    private @Nullable InetSocketAddress destination;

    private Builder(Subject subject) {
      this.subject = subject;
    }

    public Builder port(int port) {
      this.port = (int) Range.require("The port", port, 0, 65_535);
      return this;
    }

    /** Sends to this port of the loopback interface until someone calls, as the real unit does. */
    public Builder sendTo(int port) {
      Range.require("The port to send to", port, 1, 65_535);
      destination = loopback(port);
      return this;
    }

    public Builder speed(double speed) {
      this.speed = speed;
      return this;
    }

    /**
     * Makes the emulator wait for a driver in this process that uses its {@link
     * Cc3200Emulator#linkClock}, so that a busy machine slows the emulation and loses nothing.
     */
    public Builder lockstep(boolean lockstep) {
      this.lockstep = lockstep;
      return this;
    }

    /** The left output goes to one ear, and the right to channel 2 alone, where nobody hears it. */
    public Builder markerWiring(boolean markerWiring) {
      this.markerWiring = markerWiring;
      return this;
    }

    public Builder faults(LinkFaults faults) {
      this.faults = faults;
      return this;
    }

    public Builder interference(Interference interference) {
      this.interference = interference;
      return this;
    }

    public Builder amplifier(Amplifier amplifier) {
      this.amplifier = amplifier;
      return this;
    }

    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    public Builder mode(UnitMode mode) {
      this.mode = mode;
      return this;
    }

    public Builder impedances(double activeKOhm, double referenceKOhm) {
      this.activeKOhm = activeKOhm;
      this.referenceKOhm = referenceKOhm;
      return this;
    }

    /** Ends after this much emulated time. */
    public Builder seconds(double seconds) {
      endNanos = Math.round(Range.require("The time to run (s)", seconds, 0, 1e9) * 1e9);
      return this;
    }

    public Cc3200Emulator start() throws IOException {
      Cc3200Emulator emulator = bind();
      emulator.switchOn();
      return emulator;
    }

    /** Takes the port, but lets no time pass until {@link Cc3200Emulator#switchOn}. */
    public Cc3200Emulator bind() throws IOException {
      DatagramChannel channel = DatagramChannel.open(StandardProtocolFamily.INET);
      try {
        // Room for a burst that overruns the board's ring, so that the system drops none first.
        channel.setOption(StandardSocketOptions.SO_RCVBUF, 1 << 20);
        channel.bind(loopback(port)).configureBlocking(false);
        return new Cc3200Emulator(this, channel);
      } catch (IOException | RuntimeException e) {
        channel.close();
        throw e;
      }
    }
  }
}
