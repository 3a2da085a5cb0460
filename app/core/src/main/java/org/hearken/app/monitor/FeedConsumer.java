package org.hearken.app.monitor;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.hearken.acquisition.Lead;
import org.hearken.acquisition.Montage;
import org.hearken.stimulus.text.Messages;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One program on the live feed. The wire format is in docs/monitor.md. */
final class FeedConsumer {
  private static final Logger LOG = LoggerFactory.getLogger(FeedConsumer.class);
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int REQUEST_BYTES = 8192;
  private static final int REQUEST_MS = 30_000;

  record ChannelJson(int number, String label, String unit) {}

  record HeaderJson(int rateHz, List<ChannelJson> channels) {}

  private final Socket socket;
  private final Monitor monitor;
  private final Runnable whenDropped;
  private volatile boolean subscribed;

  FeedConsumer(Socket socket, Monitor monitor, Runnable whenDropped) {
    this.socket = socket;
    this.monitor = monitor;
    this.whenDropped = whenDropped;
  }

  boolean subscribed() {
    return subscribed;
  }

  void serve() {
    try (socket) {
      socket.setSoTimeout(REQUEST_MS);
      socket.setTcpNoDelay(true);
      String request = request();
      while (monitor.montage().isEmpty()) {
        if (monitor.ended() || socket.isClosed()) {
          return;
        }
        Thread.sleep(20);
      }
      Montage montage = monitor.montage().orElseThrow();
      List<Integer> channels = ChannelList.parse(request, montage.leads().size());
      if (channels.isEmpty()) {
        refuse(Messages.of("feedChannels", montage.leads().size()));
      } else {
        stream(montage, channels);
      }
    } catch (IOException | InterruptedException e) {
      LOG.debug("A consumer left the feed", e);
    }
  }

  void refuse(String why) {
    try (socket) {
      line(Map.of("error", why));
    } catch (IOException e) {
      LOG.debug("A refused consumer had left", e);
    }
  }

  /** Also ends a write that is stuck. */
  void close() {
    try {
      socket.close();
    } catch (IOException e) {
      LOG.debug("A consumer's socket did not close", e);
    }
  }

  private String request() throws IOException {
    InputStream in = socket.getInputStream();
    StringBuilder line = new StringBuilder();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0 || line.length() == REQUEST_BYTES) {
        throw new IOException("No request came");
      }
      line.append((char) next);
    }
    return line.toString();
  }

  private void stream(Montage montage, List<Integer> channels)
      throws IOException, InterruptedException {
    Subscription subscription = new Subscription(montage, channels, this::drop);
    monitor.subscribe(subscription);
    subscribed = true;
    try {
      List<Lead> leads = montage.leads();
      line(
          new HeaderJson(
              montage.rateHz(),
              channels.stream()
                  .map(c -> new ChannelJson(c + 1, leads.get(c).label(), leads.get(c).unit()))
                  .toList()));
      while (!socket.isClosed()) {
        boolean last = monitor.ended();
        ChannelSamples chunk = subscription.poll();
        if (chunk != null) {
          socket.getOutputStream().write(packed(chunk));
        } else if (last) {
          return;
        }
      }
    } finally {
      monitor.unsubscribe(subscription);
    }
  }

  private void drop() {
    if (!socket.isClosed()) {
      whenDropped.run();
      close();
    }
  }

  private void line(Object value) throws IOException {
    socket
        .getOutputStream()
        .write((JSON.writeValueAsString(value) + "\n").getBytes(StandardCharsets.UTF_8));
  }

  private static byte[] packed(ChannelSamples chunk) {
    ByteBuffer bytes =
        ByteBuffer.allocate(
                Long.BYTES + Integer.BYTES + Float.BYTES * chunk.rows().length * chunk.frames())
            .order(ByteOrder.LITTLE_ENDIAN);
    FloatBuffer samples = bytes.putLong(chunk.firstFrame()).putInt(chunk.frames()).asFloatBuffer();
    for (float[] row : chunk.rows()) {
      samples.put(row);
    }
    return bytes.array();
  }
}
