package org.hearken.app.cli;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Whether an X server answers. JavaFX needs one under Wayland too. */
final class XDisplay {
  private static final Pattern NAME = Pattern.compile("(.*):(\\d{1,5})(\\.\\d+)?");
  private static final int FIRST_PORT = 6000;
  private static final int WAIT_MS = 2000;

  private XDisplay() {}

  static Optional<String> problem(String display) {
    if (display.isBlank()) {
      return Optional.of("There is no display (DISPLAY is not set).");
    }
    Matcher name = NAME.matcher(display);
    return name.matches() && answers(name.group(1), Integer.parseInt(name.group(2)))
        ? Optional.empty()
        : Optional.of("There is no display (nothing answers at DISPLAY=" + display + ").");
  }

  private static boolean answers(String host, int number) {
    if (host.isEmpty() || host.equals("unix")) {
      String path = "/tmp/.X11-unix/X" + number;
      return listed(path) || listensLocally(path);
    }
    try (Socket socket = new Socket()) {
      socket.connect(new InetSocketAddress(host, FIRST_PORT + number), WAIT_MS);
      return true;
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }

  private static boolean listensLocally(String path) {
    try (SocketChannel socket = SocketChannel.open(UnixDomainSocketAddress.of(path))) {
      return socket.isConnected();
    } catch (IOException e) {
      return false;
    }
  }

  /** Quicker than connecting, and finds an abstract socket too, which Java cannot open. */
  private static boolean listed(String path) {
    try (InputStream table = new FileInputStream("/proc/net/unix")) {
      String sockets = new String(table.readAllBytes(), StandardCharsets.ISO_8859_1);
      return sockets.contains(" " + path + "\n") || sockets.contains(" @" + path + "\n");
    } catch (IOException e) {
      return false;
    }
  }
}
