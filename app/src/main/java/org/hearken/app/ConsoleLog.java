package org.hearken.app;

import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Keeps the libraries' chatter and stack traces off the terminal. */
final class ConsoleLog {
  private ConsoleLog() {}

  /** Does nothing if the user has named a logging configuration. */
  static void quieten() {
    if (System.getProperty("java.util.logging.config.file") != null) {
      return;
    }
    for (Handler console : Logger.getLogger("").getHandlers()) {
      console.setLevel(Level.WARNING);
      console.setFilter(
          entry ->
              entry.getLevel().equals(Level.SEVERE)
                  || String.valueOf(entry.getLoggerName()).startsWith("org.hearken"));
      console.setFormatter(
          new Formatter() {
            @Override
            public String format(LogRecord entry) {
              String cause = entry.getThrown() == null ? "" : " (" + entry.getThrown() + ")";
              return "hearken: " + formatMessage(entry) + cause + System.lineSeparator();
            }
          });
    }
  }
}
