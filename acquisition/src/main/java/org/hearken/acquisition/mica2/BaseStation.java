package org.hearken.acquisition.mica2;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.hearken.acquisition.link.LinkCounts;
import org.hearken.acquisition.link.SerialLine;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The serial side: it acknowledges frames, and opens the port again after it was unplugged. */
final class BaseStation implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(BaseStation.class);

  private final String port;
  private final LinkCounts counts;
  private final Consumer<MotePacket> packets;
  private final byte[] bytes = new byte[4096];
  private final ByteArrayOutputStream acks = new ByteArrayOutputStream();
  private @Nullable SerialLine line;
  private TosFramer framer;

  BaseStation(String port, LinkCounts counts, Consumer<MotePacket> packets) throws IOException {
    this.port = port;
    this.counts = counts;
    this.packets = packets;
    framer = new TosFramer(this::frame, counts::corrupt);
    line = SerialLine.open(port, TosFramer.BAUD);
  }

  /** Handles what comes within a tenth of a second. */
  void poll() {
    try {
      if (line == null) {
        line = SerialLine.open(port, TosFramer.BAUD);
        framer = new TosFramer(this::frame, counts::corrupt);
      }
      acks.reset();
      framer.accept(bytes, line.read(bytes));
      if (acks.size() > 0) {
        line.write(acks.toByteArray());
      }
    } catch (IOException e) {
      if (line != null) {
        LOG.info("Waiting for the base station: {}", e.getMessage());
      }
      close();
      LockSupport.parkNanos(100_000_000);
    }
  }

  @Override
  public void close() {
    if (line != null) {
      line.close();
      line = null;
    }
  }

  private void frame(byte[] frame) {
    if (frame[0] == TosFramer.DATA) {
      message(frame, 1);
    } else if (frame[0] == TosFramer.DATA_TO_ACK && frame.length > 1) {
      acks.writeBytes(TosFramer.framed(TosFramer.ACK, frame[1]));
      message(frame, 2);
    } else {
      counts.foreign();
    }
  }

  private void message(byte[] frame, int from) {
    TosMessage.parse(frame, from)
        .ifPresentOrElse(
            message -> MotePacket.in(message).ifPresentOrElse(packets, counts::foreign),
            counts::corrupt);
  }
}
