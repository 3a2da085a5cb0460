package org.hearken.installer;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;

/** Runs a build step, and fails the build if it fails. */
final class Tool {
  private Tool() {}

  static void ofJdk(String name, List<?> arguments) throws IOException {
    ToolProvider tool =
        ToolProvider.findFirst(name)
            .orElseThrow(() -> new IOException(name + " is missing: packaging needs a whole JDK"));
    if (tool.run(System.out, System.err, strings(arguments)) != 0) {
      throw new IOException(name + " failed; its messages are above");
    }
  }

  /** Runs a runtime's own Java. What it prints is shown only if it fails. */
  static void java(Path runtime, List<?> arguments) throws IOException {
    Process process = start(runtime, arguments);
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(arguments + " failed:\n" + said);
    }
  }

  /** Runs a runtime's own Java until it prints this line. */
  static void javaUntil(String line, Path runtime, List<?> arguments) throws IOException {
    Process process = start(runtime, arguments);
    CompletableFuture.delayedExecutor(5, TimeUnit.MINUTES).execute(process::destroy);
    try (BufferedReader said = process.inputReader(StandardCharsets.UTF_8)) {
      if (said.lines().noneMatch(line::equals)) {
        throw new IOException(arguments + " never printed " + line);
      }
    } finally {
      process.destroy();
      process.onExit().join();
    }
  }

  private static Process start(Path runtime, List<?> arguments) throws IOException {
    List<Object> command = new ArrayList<>(List.of(runtime.resolve("bin/java")));
    command.addAll(arguments);
    return new ProcessBuilder(strings(command)).redirectErrorStream(true).start();
  }

  private static String[] strings(List<?> arguments) {
    return arguments.stream().map(String::valueOf).toArray(String[]::new);
  }
}
