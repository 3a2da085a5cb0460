package org.hearken.acquisition.hermesd;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.SplittableRandom;
import org.hearken.acquisition.link.LinkDamage;
import org.hearken.acquisition.link.Pace;
import org.hearken.acquisition.link.Readings;
import org.hearken.acquisition.link.Sent;

/** The transmitter and its receiver, which stores the raw bits. */
public final class HermesEmulator {
  /** The output is paced every 10 ms. */
  private static final int BURST_FRAMES = HermesFrame.PER_SECOND / 100;

  private final Readings readings;
  private final LinkDamage damage;
  private final int startBit;
  private final ByteBuffer burst = ByteBuffer.allocate(BURST_FRAMES * 2 * Long.BYTES);
  private long pending;
  private int pendingBits;

  /** The receiver misses the bits of the first frame before {@code startBit}. */
  public HermesEmulator(Readings readings, LinkDamage damage, int startBit) {
    if (startBit < 0 || startBit >= HermesFrame.BITS) {
      throw new IllegalArgumentException("The starting bit must be from 0 to 49, not " + startBit);
    }
    this.readings = readings;
    this.damage = damage;
    this.startBit = startBit;
  }

  /**
   * Writes so many frames, or until interrupted. A lost frame has one bit wrong, and garbage is up
   * to 49 stray bits. The speed is a multiple of real time, and may be infinite.
   */
  public Sent send(OutputStream to, long frames, double speed) throws IOException {
    SplittableRandom random = damage.random();
    Pace pace = new Pace(HermesFrame.PER_SECOND * speed);
    long made = 0;
    long lost = 0;
    long garbage = 0;
    while (made < frames && !Thread.currentThread().isInterrupted()) {
      int counter = (int) (made % HermesFrame.CYCLE);
      long sample = made / HermesFrame.CYCLE;
      long frame =
          HermesFrame.of(
              counter,
              readings.counts(counter, sample),
              readings.counts(counter + HermesFrame.CYCLE, sample));
      if (random.nextDouble() < damage.loss()) {
        frame ^= 1L << random.nextInt(HermesFrame.BITS);
        lost++;
      }
      put(frame, HermesFrame.BITS - (made == 0 ? startBit : 0));
      if (random.nextDouble() < damage.garbage()) {
        put(random.nextLong(), 1 + random.nextInt(HermesFrame.BITS - 1));
        garbage++;
      }
      if (++made % BURST_FRAMES == 0) {
        pace.await(made);
        write(to);
      }
    }
    put(0, -pendingBits & 7);
    write(to);
    return new Sent(made, lost, garbage);
  }

  private void put(long value, int bits) {
    pending = pending << bits | (value & ((1L << bits) - 1));
    for (pendingBits += bits; pendingBits >= 8; pendingBits -= 8) {
      burst.put((byte) (pending >> (pendingBits - 8)));
    }
  }

  private void write(OutputStream to) throws IOException {
    to.write(burst.array(), 0, burst.position());
    burst.clear();
  }
}
