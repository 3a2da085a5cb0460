package org.hearken.app.cli.emulate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hearken.acquisition.link.VirtualCable;
import org.hearken.app.cli.terminal.BadInputException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The serial port that an emulator was given, or else one end of a cable made for it. */
final class EmulatedPort implements AutoCloseable {
  static final String HELP = "The serial port to use. Default: make a virtual cable, with socat.";

  /** Closing a port discards what it has not yet sent. */
  static final int DRAIN_MS = 500;

  private static final Logger LOG = LoggerFactory.getLogger(EmulatedPort.class);

  private final String deviceEnd;
  private final String pcEnd;
  private @Nullable Path folder;
  private @Nullable VirtualCable cable;

  EmulatedPort(@Nullable String given) throws IOException {
    if (given != null) {
      deviceEnd = given;
      pcEnd = "PORT";
      return;
    }
    if (!VirtualCable.available()) {
      throw new BadInputException("give a serial port, or install socat to make a virtual cable");
    }
    folder = Files.createTempDirectory("hearken-cable");
    cable = new VirtualCable(folder);
    deviceEnd = cable.deviceEnd();
    pcEnd = cable.pcEnd();
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  String deviceEnd() {
    return deviceEnd;
  }

  /** Only a placeholder if the cable is the user's, since its other end is unknown. */
  String pcEnd() {
    return pcEnd;
  }

  @Override
  public synchronized void close() {
    if (cable == null || folder == null) {
      return;
    }
    cable.close();
    try {
      for (Path made : List.of(Path.of(deviceEnd), Path.of(pcEnd), folder)) {
        Files.deleteIfExists(made);
      }
    } catch (IOException e) {
      LOG.debug("The cable's folder was left", e);
    }
    cable = null;
  }
}
