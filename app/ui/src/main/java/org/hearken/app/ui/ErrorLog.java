package org.hearken.app.ui;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.logging.FileHandler;
import java.util.logging.Formatter;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.hearken.patients.disk.OwnerOnly;

/**
 * Warnings and errors, in files in the data folder. It keeps where each came from and none of its
 * words, because a message from the database or the file system may quote a patient's name.
 */
final class ErrorLog implements AutoCloseable {
  private static final int FILE_BYTES = 1_000_000;
  private static final int MOST_CAUSES = 10;

  private final FileHandler file;

  ErrorLog(Path dataFolder) throws IOException {
    String folder = OwnerOnly.folder(dataFolder).toAbsolutePath().toString();
    file = new FileHandler(folder.replace("%", "%%") + "/errors-%g.log", FILE_BYTES, 2, true);
    OwnerOnly.file(dataFolder.resolve("errors-0.log"));
    OwnerOnly.file(dataFolder.resolve("errors-0.log.lck"));
    file.setLevel(Level.WARNING);
    file.setEncoding(StandardCharsets.UTF_8.name());
    file.setFormatter(new WithoutMessages());
    Logger.getLogger("").addHandler(file);
  }

  @Override
  public void close() {
    Logger.getLogger("").removeHandler(file);
    file.close();
  }

  private static final class WithoutMessages extends Formatter {
    @Override
    public String format(LogRecord entry) {
      StringBuilder text = new StringBuilder();
      text.append(entry.getInstant()).append(' ').append(entry.getLevel()).append(' ');
      text.append(entry.getSourceClassName())
          .append('.')
          .append(entry.getSourceMethodName())
          .append('\n');
      Stream.iterate(entry.getThrown(), Objects::nonNull, Throwable::getCause)
          .limit(MOST_CAUSES)
          .forEach(
              cause -> {
                text.append("  ").append(cause.getClass().getName()).append('\n');
                for (StackTraceElement frame : cause.getStackTrace()) {
                  text.append("    at ").append(frame).append('\n');
                }
              });
      return text.toString();
    }
  }
}
