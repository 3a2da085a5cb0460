package org.hearken.acquisition.cyton;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.locks.LockSupport;
import org.hearken.acquisition.link.SerialLine;

/** The conversation with one board, from opening its port to closing it. */
final class CytonBoard implements Closeable {
  private static final String REPLY_END = "$$$";
  private static final long RESET_NANOS = 4_000_000_000L;
  private static final long REPLY_NANOS = 1_500_000_000;

  /** Which of channel 1's pins carries the measuring current. */
  enum LeadOff {
    NONE("z100Z"),
    ACTIVE("z110Z"),
    REFERENCE("z101Z");

    private final String command;

    LeadOff(String command) {
      this.command = command;
    }
  }

  private final SerialLine line;

  private CytonBoard(SerialLine line) {
    this.line = line;
  }

  /**
   * Resets the board and starts its stream.
   *
   * @param differential whether channel 1 is its own two pins, as in a session
   */
  static CytonBoard open(String port, boolean differential) throws IOException {
    CytonBoard board = new CytonBoard(SerialLine.open(port, CytonWire.BAUD));
    try {
      board.reset();
      board.ask("d", REPLY_NANOS);
      // A reset leaves both the board mode and the time stamps as the last program had them.
      board.ask("/3", REPLY_NANOS);
      board.ask(">", REPLY_NANOS);
      if (differential) {
        board.ask("x1060100X", REPLY_NANOS);
      }
      board.send("b");
      return board;
    } catch (IOException e) {
      board.line.close();
      throw e;
    }
  }

  int read(byte[] into) throws IOException {
    return line.read(into);
  }

  /** Starts the stream afresh, because a streaming board would not say whether it had obeyed. */
  void leadOff(LeadOff pin) throws IOException {
    halt();
    if (!ask(pin.command, RESET_NANOS).contains("Success")) {
      throw new IOException("the Cyton did not confirm its impedance current");
    }
    send("b");
  }

  @Override
  public void close() {
    try (line) {
      send("s");
      // Closing discards what has not yet left.
      LockSupport.parkNanos(50_000_000);
    } catch (IOException unplugged) {
      // Then there is nobody left to tell.
    }
  }

  private void reset() throws IOException {
    halt();
    String banner = ask("v", RESET_NANOS);
    if (!banner.contains("OpenBCI") && !banner.contains("ADS1299")) {
      throw new IOException(
          "no Cyton answered. Check that this is the dongle's port, and that the board is switched to PC");
    }
    if (banner.contains("On Daisy")) {
      ask("c", REPLY_NANOS);
    }
  }

  /** Stops the stream, which another program may have left running, and lets the line empty. */
  private void halt() throws IOException {
    send("s");
    byte[] unwanted = new byte[4096];
    long deadline = System.nanoTime() + REPLY_NANOS;
    int count = 1;
    while (count > 0 && System.nanoTime() < deadline) {
      count = line.read(unwanted);
    }
  }

  /** The reply, or what came of it in time. */
  private String ask(String command, long patienceNanos) throws IOException {
    send(command);
    StringBuilder reply = new StringBuilder();
    byte[] bytes = new byte[512];
    long deadline = System.nanoTime() + patienceNanos;
    while (reply.indexOf(REPLY_END) < 0 && System.nanoTime() < deadline) {
      reply.append(new String(bytes, 0, line.read(bytes), StandardCharsets.ISO_8859_1));
    }
    String text = reply.toString();
    if (text.contains("Failure: Communications")) {
      throw new IOException(
          "the dongle is there, but the Cyton board is off or out of range. Switch the board to PC, and check its battery");
    }
    if (text.contains("Failure")) {
      throw new IOException(
          "the Cyton refused the command "
              + command
              + ": "
              + text.substring(text.indexOf("Failure")).replaceAll("[^ -#%-~]", ""));
    }
    return text;
  }

  private void send(String command) throws IOException {
    line.write(command.getBytes(StandardCharsets.US_ASCII));
  }
}
