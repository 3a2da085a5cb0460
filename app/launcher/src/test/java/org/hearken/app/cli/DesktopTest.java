package org.hearken.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesktopTest {
  @TempDir Path folder;

  @Test
  void linuxNeedsADisplayAndWindowsDoesNot() {
    assertThat(Desktop.problem("Linux", Map.of()).orElseThrow()).contains("no display");
    assertThat(Desktop.problem("Linux", Map.of("DISPLAY", "nonsense")).orElseThrow())
        .contains("DISPLAY=nonsense");
    assertThat(Desktop.problem("Windows 11", Map.of())).isEmpty();
  }

  @Test
  void aRemoteDisplayMustAnswer() throws IOException {
    String display;
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      display = server.getInetAddress().getHostAddress() + ":" + (server.getLocalPort() - 6000);
      assertThat(XDisplay.problem(display)).isEmpty();
    }
    assertThat(XDisplay.problem(display)).isPresent();
  }

  @Test
  void missingGtkIsNamedByItsPackage() throws IOException {
    Path cache = Files.writeString(folder.resolve("ld.so.cache"), "libc.so.6\0libgtk-4.so.1\0");
    assertThat(Gtk.problem(cache, "").orElseThrow()).contains("libgtk-3-0");
    Files.writeString(cache, "libc.so.6\0libgtk-3.so.0\0");
    assertThat(Gtk.problem(cache, "")).isEmpty();
  }
}
