package org.hearken.acquisition.esp32;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.SplittableRandom;
import org.hearken.acquisition.link.LinkDamage;
import org.hearken.acquisition.link.Pace;
import org.hearken.acquisition.link.Readings;
import org.hearken.acquisition.link.Sent;

/** The board, which sends to a port of this computer whether or not anyone listens. */
public final class Esp32Emulator {
  private final Esp32Wire wire;
  private final Readings readings;
  private final LinkDamage damage;

  public Esp32Emulator(Esp32Wire wire, Readings readings, LinkDamage damage) {
    this.wire = wire;
    this.readings = readings;
    this.damage = damage;
  }

  /** Sends so many datagrams, or until interrupted. The speed is a multiple of real time. */
  public Sent send(int port, long datagrams, double speed) throws IOException {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    SplittableRandom random = damage.random();
    long made = 0;
    long lost = 0;
    long garbage = 0;
    try (DatagramSocket socket = new DatagramSocket(0, loopback)) {
      Pace pace = new Pace(Esp32Wire.DATAGRAMS_PER_SECOND * speed);
      for (; made < datagrams && !Thread.currentThread().isInterrupted(); made++) {
        byte[] bytes = datagram(made);
        pace.await(made + 1);
        if (random.nextDouble() < damage.loss()) {
          lost++;
        } else {
          socket.send(new DatagramPacket(bytes, bytes.length, loopback, port));
        }
        if (random.nextDouble() < damage.garbage()) {
          byte[] stray = new byte[1 + 2 * random.nextInt(700)];
          random.nextBytes(stray);
          socket.send(new DatagramPacket(stray, stray.length, loopback, port));
          garbage++;
        }
      }
    }
    return new Sent(made, lost, garbage);
  }

  private byte[] datagram(long number) {
    byte[] bytes = new byte[Esp32Wire.BYTES];
    ByteBuffer words = wire.wrap(bytes);
    for (int frame = 0; frame < Esp32Wire.FRAMES; frame++) {
      for (int channel = 0; channel < Esp32Wire.CHANNELS; channel++) {
        words.putShort(wire.recode(readings.counts(channel, number * Esp32Wire.FRAMES + frame)));
      }
    }
    return bytes;
  }
}
