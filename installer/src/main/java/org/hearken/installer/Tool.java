package org.hearken.installer;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
    List<Object> command = new ArrayList<>(List.of(runtime.resolve("bin/java")));
    command.addAll(arguments);
    Process process = new ProcessBuilder(strings(command)).redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(command + " failed:\n" + said);
    }
  }

  private static String[] strings(List<?> arguments) {
    return arguments.stream().map(String::valueOf).toArray(String[]::new);
  }
}
