package org.hearken.acquisition.cyton;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.hearken.acquisition.LinkClock;
import org.hearken.acquisition.link.Sent;
import org.hearken.acquisition.link.SerialLine;
import org.hearken.acquisition.link.Threads;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A Cyton and its dongle at the other end of a serial line. */
public final class CytonEmulator implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(CytonEmulator.class);
  private static final long FRAME_NANOS = 1_000_000_000 / CytonWire.RATE_HZ;

  /** In lockstep, the driver may be this many packets behind. */
  private static final int AHEAD = 12;

  /**
   * What the link does to packets.
   *
   * @param loss the share that is lost, as {@code noise} is the share followed by stray bytes
   * @param lump how many are held back and sent together
   */
  public record Quirks(double loss, double noise, int lump, long seed) {
    public static final Quirks NONE = new Quirks(0, 0, 1, 1);
  }

  private final SerialLine line;
  private final EmulatedRoom room;
  private final Quirks quirks;
  private final double speed;
  private final SplittableRandom random;
  private final EmulatedFirmware firmware = new EmulatedFirmware();
  private final ByteArrayOutputStream lump = new ByteArrayOutputStream();
  private final AtomicInteger unhandled = new AtomicInteger();
  private final List<Thread> threads = new ArrayList<>();
  private int lumped;
  private volatile long sentNanos;
  private long frames;
  private long lost;
  private long garbage;
  private volatile boolean lockstep;
  private volatile boolean closed;

  private CytonEmulator(SerialLine line, EmulatedRoom room, Quirks quirks, double speed) {
    this.line = line;
    this.room = room;
    this.quirks = quirks;
    this.speed = speed;
    random = new SplittableRandom(quirks.seed());
  }

  /** Opens the port, and waits there for commands. The speed is a multiple of real time. */
  public static CytonEmulator start(String port, EmulatedRoom room, Quirks quirks, double speed)
      throws IOException {
    CytonEmulator emulator =
        new CytonEmulator(SerialLine.open(port, CytonWire.BAUD), room, quirks, speed);
    emulator.threads.add(Threads.start("cyton-emulator-commands", emulator::answer));
    emulator.threads.add(Threads.start("cyton-emulator", emulator::stream));
    return emulator;
  }

  /** A clock for a driver in this process. From now on the emulator waits for that driver. */
  public LinkClock linkClock() {
    lockstep = true;
    return new LinkClock() {
      @Override
      public long arrivalNanos() {
        return sentNanos;
      }

      @Override
      public void handled() {
        unhandled.decrementAndGet();
      }

      @Override
      public boolean mayBeSilent() {
        return closed || !streaming();
      }
    };
  }

  /** The board's switch. The dongle stays plugged in. */
  public synchronized void power(boolean on) {
    firmware.power(on);
  }

  public synchronized void setImpedances(double activeKOhm, double referenceKOhm) {
    firmware.impedances(activeKOhm, referenceKOhm);
  }

  /** The packets made so far, lost ones included. */
  public synchronized long packets() {
    return frames;
  }

  public synchronized Sent sent() {
    return new Sent(frames, lost, garbage);
  }

  public boolean unplugged() {
    return closed;
  }

  @Override
  public void close() {
    closed = true;
    threads.forEach(Threads::await);
    line.close();
  }

  private synchronized boolean streaming() {
    return firmware.streaming();
  }

  private void answer() {
    byte[] bytes = new byte[64];
    try {
      while (!closed) {
        int count = line.read(bytes);
        for (int i = 0; i < count; i++) {
          hear((char) (bytes[i] & 0xFF));
        }
      }
    } catch (IOException e) {
      LOG.info("The emulated Cyton stopped listening: {}", e.getMessage());
      closed = true;
    }
  }

  private synchronized void hear(char command) throws IOException {
    String reply = firmware.hear(command);
    if (!firmware.streaming()) {
      lump.reset();
      lumped = 0;
      unhandled.set(0);
    }
    if (!reply.isEmpty()) {
      line.write(reply.getBytes(StandardCharsets.US_ASCII));
    }
  }

  private void stream() {
    double due = System.nanoTime();
    try {
      while (!closed) {
        if (lockstep && unhandled.get() > AHEAD) {
          awaitDriver();
        }
        if (sample()) {
          due += FRAME_NANOS / speed;
        } else {
          due = System.nanoTime() + 2e6;
        }
        LockSupport.parkNanos((long) due - System.nanoTime());
      }
    } catch (IOException e) {
      LOG.info("The emulated Cyton stopped sending: {}", e.getMessage());
      closed = true;
    }
  }

  /** Not for ever: a packet that the driver took for noise is never handled. */
  private void awaitDriver() {
    long deadline = System.nanoTime() + 2_000_000_000;
    while (!closed && unhandled.get() > AHEAD / 2) {
      LockSupport.parkNanos(200_000);
      if (System.nanoTime() > deadline) {
        unhandled.set(0);
      }
    }
  }

  private synchronized boolean sample() throws IOException {
    if (!firmware.streaming()) {
      return false;
    }
    byte[] packet = firmware.packet(room.nextUv(), room.triggered());
    frames++;
    if (random.nextDouble() < quirks.loss()) {
      lost++;
      return true;
    }
    lump.writeBytes(packet);
    if (random.nextDouble() < quirks.noise()) {
      byte[] stray = new byte[1 + random.nextInt(40)];
      random.nextBytes(stray);
      lump.writeBytes(stray);
      garbage++;
    }
    if (++lumped >= quirks.lump()) {
      unhandled.addAndGet(lumped);
      sentNanos = frames * FRAME_NANOS;
      line.write(lump.toByteArray());
      lump.reset();
      lumped = 0;
    }
    return true;
  }
}
