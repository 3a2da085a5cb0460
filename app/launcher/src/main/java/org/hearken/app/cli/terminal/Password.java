package org.hearken.app.cli.terminal;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import org.jetbrains.annotations.ApiStatus;

/** Asks for a password. It is never a flag, which other users and the shell's history can see. */
@ApiStatus.Internal
public final class Password {
  private Password() {}

  /** From the terminal without an echo, or else the first line of standard input. */
  @SuppressWarnings("SystemConsoleNull") // It is null on Java 17 when a stream is redirected.
  public static char[] of(String operator, Output output) throws IOException {
    Console console = System.console();
    char[] password;
    if (console != null) {
      password = console.readPassword("Password for %s: ", operator);
    } else {
      output.progress("Reading the password for " + operator + " from standard input.");
      String line =
          new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).readLine();
      password = line == null ? null : line.toCharArray();
    }
    if (password == null || password.length == 0) {
      throw new BadInputException("no password: type it, or give it as a line on standard input");
    }
    return password;
  }
}
