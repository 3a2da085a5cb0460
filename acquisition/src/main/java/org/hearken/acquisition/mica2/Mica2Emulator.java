package org.hearken.acquisition.mica2;

import java.io.IOException;
import java.util.SplittableRandom;
import org.hearken.acquisition.link.LinkDamage;
import org.hearken.acquisition.link.Pace;
import org.hearken.acquisition.link.Readings;
import org.hearken.acquisition.link.Sent;
import org.hearken.acquisition.link.SerialLine;

/** Motes numbered from 1 and their base station, at the other end of a serial line. */
public final class Mica2Emulator implements AutoCloseable {
  public static final int PACKETS_PER_SECOND = MotePacket.PER_SECOND;

  private final SerialLine line;
  private final int motes;
  private final int channels;
  private final Readings readings;
  private final LinkDamage damage;

  /** Opens the port. The readings' channels are numbered through all the motes. */
  public Mica2Emulator(String port, int motes, int channels, Readings readings, LinkDamage damage)
      throws IOException {
    this.motes = motes;
    this.channels = channels;
    this.readings = readings;
    this.damage = damage;
    line = SerialLine.open(port, TosFramer.BAUD);
  }

  /**
   * Sends each mote's packets from one number up to another, or until interrupted. The speed is a
   * multiple of real time.
   */
  public Sent send(long from, long to, double speed) throws IOException {
    SplittableRandom random = damage.random();
    Pace pace = new Pace(PACKETS_PER_SECOND * speed);
    long made = 0;
    long lost = 0;
    long garbage = 0;
    for (long number = from; number < to && !Thread.currentThread().isInterrupted(); number++) {
      pace.await(number - from + 1);
      for (int mote = 0; mote < motes; mote++, made++) {
        if (random.nextDouble() < damage.loss()) {
          lost++;
        } else {
          line.write(packet(mote, number).message().framed(TosFramer.DATA));
        }
        if (random.nextDouble() < damage.garbage()) {
          byte[] stray = new byte[1 + random.nextInt(40)];
          random.nextBytes(stray);
          line.write(stray);
          garbage++;
        }
      }
    }
    return new Sent(made, lost, garbage);
  }

  @Override
  public void close() {
    line.close();
  }

  private MotePacket packet(int mote, long number) {
    byte[] bytes = new byte[MotePacket.READINGS];
    long k = number * bytes.length;
    for (int i = 0; i < bytes.length; i++, k++) {
      bytes[i] =
          (byte)
              (MotePacket.ZERO
                  + readings.counts(mote * channels + (int) (k % channels), k / channels));
    }
    return new MotePacket(mote + 1, (int) (k & 0xFFFF), bytes);
  }
}
