package org.hearken.acquisition.link;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;

/** Two pseudo-terminals joined by socat, so that an emulator needs no serial hardware. */
public final class VirtualCable implements AutoCloseable {
  private final Path pcEnd;
  private final Path deviceEnd;
  private final Process socat;

  /** Makes both ends in this folder. Closing unplugs them, and they can then be made again. */
  public VirtualCable(Path folder) throws IOException {
    pcEnd = folder.resolve("pc");
    deviceEnd = folder.resolve("device");
    try {
      socat =
          new ProcessBuilder(
                  "socat", "-d", "-d", "pty,raw,echo=0,link=pc", "pty,raw,echo=0,link=device")
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .start();
    } catch (IOException e) {
      throw new IOException("socat is needed to make a virtual serial cable, and was not found", e);
    }
    // The links appear before socat has set the terminals up, which would undo a read's time limit.
    BufferedReader said = socat.inputReader(StandardCharsets.UTF_8);
    if (said.lines().noneMatch(line -> line.contains("starting data transfer loop"))) {
      throw new IOException("socat could not make a virtual serial cable in " + folder);
    }
  }

  public static boolean available() {
    return Arrays.stream(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator, -1))
        .anyMatch(folder -> new File(folder, "socat").canExecute());
  }

  public String pcEnd() {
    return pcEnd.toString();
  }

  public String deviceEnd() {
    return deviceEnd.toString();
  }

  @Override
  public void close() {
    socat.destroy();
    socat.onExit().join();
  }
}
