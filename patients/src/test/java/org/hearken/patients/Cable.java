package org.hearken.patients;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A relay on loopback between a workstation and the test server, which a test can unplug. */
final class Cable implements AutoCloseable {
  private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private final List<Socket> silent = new CopyOnWriteArrayList<>();
  private final ServerLogin direct;
  private final URI server;
  private volatile boolean plugged = true;

  Cable(ServerLogin direct) throws IOException {
    this.direct = direct;
    server = URI.create(direct.url().substring("jdbc:".length()));
    start(this::accept);
  }

  ServerLogin login() {
    String url =
        direct
            .url()
            .replace("//" + server.getAuthority(), "//localhost:" + entrance.getLocalPort());
    return new ServerLogin(url, direct.user(), direct.password());
  }

  void unplug() throws IOException {
    plugged = false;
    for (Socket socket : sockets) {
      socket.close();
    }
  }

  void plug() {
    plugged = true;
  }

  /** The present connections stay open and carry nothing, as after a firewall forgets them. */
  void goSilent() {
    silent.addAll(sockets);
  }

  private void accept() throws IOException {
    while (!entrance.isClosed()) {
      Socket near = entrance.accept();
      if (plugged) {
        Socket far = new Socket(server.getHost(), server.getPort() < 0 ? 5432 : server.getPort());
        sockets.addAll(List.of(near, far));
        start(() -> carry(near, far));
        start(() -> carry(far, near));
      } else {
        near.close();
      }
    }
  }

  private void carry(Socket from, Socket to) throws IOException {
    try (to) {
      to.setTcpNoDelay(true);
      byte[] bytes = new byte[8192];
      InputStream in = from.getInputStream();
      for (int count = in.read(bytes); count >= 0; count = in.read(bytes)) {
        if (!silent.contains(from)) {
          to.getOutputStream().write(bytes, 0, count);
        }
      }
    }
  }

  private interface Work {
    void run() throws IOException;
  }

  private static void start(Work work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                work.run();
              } catch (IOException ignored) {
                // Unplugged.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() throws IOException {
    entrance.close();
    unplug();
  }
}
