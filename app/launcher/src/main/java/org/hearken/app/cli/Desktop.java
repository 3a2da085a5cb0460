package org.hearken.app.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hearken.app.ui.Window;

/** The way from the command line to the window. */
public final class Desktop {
  private Desktop() {}

  /** Why no window can open, in whole sentences. Loads no JavaFX. */
  public static Optional<String> problem() {
    return problem(System.getProperty("os.name", ""), System.getenv());
  }

  static Optional<String> problem(String os, Map<String, String> environment) {
    if (os.startsWith("Windows") || os.startsWith("Mac")) {
      return environment.containsKey("SSH_CONNECTION")
          ? Optional.of("There is no display in an SSH session.")
          : Optional.empty();
    }
    return Stream.of(
            XDisplay.problem(environment.getOrDefault("DISPLAY", "")), Gtk.problem(environment))
        .flatMap(Optional::stream)
        .reduce((first, second) -> first + " " + second);
  }

  /** Returns when the window has closed. */
  static void open(Path dataFolder, boolean demo, double speed) {
    Window.launch(dataFolder, demo, speed);
  }
}
