package org.hearken.acquisition.replay;

import java.nio.file.Path;

/**
 * An address such as {@code replay:run.edf?speed=10}.
 *
 * @param speed a multiple of real time; infinite for as fast as it is taken
 */
public record ReplayAddress(Path file, double speed) {
  private static final String SPEED = "?speed=";

  /** Throws {@link IllegalArgumentException}, naming the part that is wrong. */
  public static ReplayAddress parse(String text) {
    // Not split at any question mark, which a file's name may hold.
    int option = text.lastIndexOf(SPEED);
    String file =
        text.substring(0, option < 0 ? text.length() : option).replaceFirst("^replay:?", "");
    if (file.isBlank()) {
      throw new IllegalArgumentException("not a device address; write it as replay:FILE");
    }
    String speed = option < 0 ? "1" : text.substring(option + SPEED.length());
    if (speed.equals("max")) {
      return new ReplayAddress(Path.of(file), Double.POSITIVE_INFINITY);
    }
    if (!speed.matches("\\d{1,6}(\\.\\d+)?") || Double.parseDouble(speed) < 0.1) {
      throw new IllegalArgumentException(
          "speed must be max or a number from 0.1 up, not \"" + speed + "\"");
    }
    return new ReplayAddress(Path.of(file), Double.parseDouble(speed));
  }
}
