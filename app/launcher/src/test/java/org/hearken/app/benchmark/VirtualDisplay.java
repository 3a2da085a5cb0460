package org.hearken.app.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** An X server of the benchmark's own, so that every machine draws in software. */
record VirtualDisplay(Process server, String display) implements AutoCloseable {
  static VirtualDisplay start() throws IOException {
    Process server =
        new ProcessBuilder("Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-noreset")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    return new VirtualDisplay(server, ":" + server.inputReader(StandardCharsets.UTF_8).readLine());
  }

  @Override
  public void close() {
    server.destroy();
  }
}
