package org.hearken.app;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.SplittableRandom;
import org.hearken.acquisition.link.Threads;
import org.hearken.acquisition.simulation.Subject;

/** A board on a loopback socket that waits for audio, as {@code clock=board} expects. */
public final class WaitingBoard implements AutoCloseable {
  private static final int FRAMES = 256;
  private static final int WATERMARK = 30;

  public enum Waits {
    AFTER_EACH_DATAGRAM,
    UNDER_THE_WATERMARK
  }

  private final DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());
  private final String uri =
      "cc3200://127.0.0.1:" + socket.getLocalPort() + "?listen=0&clock=board";
  private final Queue<byte[]> queue = new ArrayDeque<>();
  private final SplittableRandom noise = new SplittableRandom(1);
  private final Subject subject;
  private final Thread thread;

  public WaitingBoard(Subject subject, Waits waits, long datagrams) throws SocketException {
    this.subject = subject;
    thread = Threads.start("waiting-board", () -> run(waits, datagrams));
  }

  public String uri() {
    return uri;
  }

  @Override
  public void close() {
    socket.close();
    Threads.await(thread);
  }

  private void run(Waits waits, long datagrams) {
    try (socket) {
      for (long n = 0; n < datagrams; n++) {
        DatagramPacket packet;
        do {
          packet = new DatagramPacket(new byte[4 * FRAMES], 4 * FRAMES);
          socket.receive(packet);
          queue.add(packet.getData());
        } while (waits == Waits.UNDER_THE_WATERMARK && queue.size() < WATERMARK);
        packet.setData(record(queue.size() < WATERMARK ? new byte[4 * FRAMES] : queue.remove()));
        socket.send(packet);
      }
    } catch (IOException closed) {
      // The test is over.
    }
  }

  private byte[] record(byte[] audio) {
    ByteBuffer played = ByteBuffer.wrap(audio).order(ByteOrder.LITTLE_ENDIAN);
    short[] left = new short[FRAMES];
    short[] right = new short[FRAMES];
    for (int i = 0; i < FRAMES; i++) {
      left[i] = played.getShort();
      right[i] = played.getShort();
    }
    double[] uv = new double[FRAMES];
    subject.listen(left, right, FRAMES, uv);
    ByteBuffer recorded = ByteBuffer.allocate(4 * FRAMES).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < FRAMES; i++) {
      recorded.putShort((short) Math.round(uv[i] * 32_768 / 413.2));
      recorded.putShort((short) Math.round(left[i] + right[i] + 2 * noise.nextGaussian()));
    }
    return recorded.array();
  }
}
