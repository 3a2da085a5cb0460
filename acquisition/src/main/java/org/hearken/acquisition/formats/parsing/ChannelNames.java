package org.hearken.acquisition.formats.parsing;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Channels as a warning lists them: one warning serves hundreds. */
public final class ChannelNames {
  private static final int LISTED = 3;

  private ChannelNames() {}

  /** Gives the warning, with the labels in place of its {@code %s}, unless there are none. */
  public static void warn(Consumer<String> warnings, String warning, List<String> labels) {
    if (!labels.isEmpty()) {
      String named =
          labels.stream().limit(LISTED).map(HeaderNumber::quoted).collect(Collectors.joining(", "));
      int more = labels.size() - LISTED;
      warnings.accept(warning.formatted(named + (more > 0 ? " and " + more + " more" : "")));
    }
  }
}
