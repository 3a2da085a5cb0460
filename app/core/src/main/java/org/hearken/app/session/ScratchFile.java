package org.hearken.app.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hearken.stimulus.text.Messages;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A name for a recording that is not kept, in a folder of its own that closing removes. */
final class ScratchFile implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(ScratchFile.class);

  private final Path folder;

  ScratchFile() {
    try {
      folder = Files.createTempDirectory("hearken-bench");
    } catch (IOException e) {
      throw new SessionException(Messages.of("failed", e.getMessage()), e);
    }
  }

  Path path() {
    return folder.resolve("bench.bdf");
  }

  @Override
  public void close() {
    try {
      Files.deleteIfExists(path());
      Files.delete(folder);
    } catch (IOException e) {
      LOG.warn("A bench recording was not removed", e);
    }
  }
}
