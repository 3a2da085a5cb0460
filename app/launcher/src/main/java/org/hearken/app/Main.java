package org.hearken.app;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.hearken.app.cli.HearkenCommand;

/** The entry point. It does not extend JavaFX's Application, so commands run without JavaFX. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    ConsoleLog.install();
    System.exit(HearkenCommand.run(utf8(FileDescriptor.out), utf8(FileDescriptor.err), args));
  }

  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }
}
