package org.hearken.app;

import java.util.logging.ConsoleHandler;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/**
 * Keeps the libraries' chatter and stack traces off the terminal, which desktops save in a log. The
 * words of an exception or a library are left out too, because they may quote a patient's name.
 */
public final class ConsoleLog {
  /** The JDK calls this in place of reading its logging configuration. */
  public ConsoleLog() {
    Logger.getLogger("").addHandler(new ConsoleHandler());
    quieten();
  }

  /**
   * Leaves the work to the first logger, which a short command may never need. Does nothing if the
   * user has named a logging configuration.
   */
  static void install() {
    if (System.getProperty("java.util.logging.config.file") == null) {
      System.getProperties()
          .putIfAbsent("java.util.logging.config.class", ConsoleLog.class.getName());
    }
  }

  static void quieten() {
    for (Handler console : Logger.getLogger("").getHandlers()) {
      console.setLevel(Level.WARNING);
      console.setFilter(entry -> entry.getLevel().equals(Level.SEVERE) || own(entry));
      console.setFormatter(
          new Formatter() {
            @Override
            public String format(LogRecord entry) {
              Throwable thrown = entry.getThrown();
              String cause = thrown == null ? "" : " (" + thrown.getClass().getName() + ")";
              String what = own(entry) ? formatMessage(entry) : "error in " + entry.getLoggerName();
              return "hearken: " + what + cause + System.lineSeparator();
            }
          });
    }
  }

  private static boolean own(LogRecord entry) {
    return String.valueOf(entry.getLoggerName()).startsWith("org.hearken");
  }
}
