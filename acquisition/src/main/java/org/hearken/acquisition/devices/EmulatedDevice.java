package org.hearken.acquisition.devices;

import java.io.Closeable;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.List;
import java.util.SplittableRandom;
import org.hearken.acquisition.link.Readings;
import org.jspecify.annotations.Nullable;

/**
 * A device's emulator, at an address.
 *
 * @param sender is run once the driver listens, and may take as long as the frames do
 * @param readings what it sends, unless that is a patient's EEG
 * @param parts are closed in order
 */
public record EmulatedDevice(
    String uri, Sender sender, @Nullable Readings readings, List<Closeable> parts)
    implements Closeable {

  /** Sets the emulator going. */
  public interface Sender {
    void send() throws IOException;
  }

  /** Counts that fill so many bits, and differ from channel to channel and frame to frame. */
  public static Readings scrambled(int bits) {
    return (channel, frame) ->
        (int) (new SplittableRandom(frame * 64 + channel).nextLong() >> (64 - bits));
  }

  /** A UDP port of this computer that is free now. */
  public static int freePort() throws IOException {
    try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  @Override
  public void close() throws IOException {
    for (Closeable part : parts) {
      part.close();
    }
  }
}
