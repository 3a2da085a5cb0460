package org.hearken.acquisition.files;

import java.util.List;
import java.util.Optional;

/** What an ambiguous file leaves for the user to answer, in {@link ReadOptions}. */
public enum Question {
  /** Answered by {@link ReadOptions#withUnit}. */
  UNIT,
  /** Answered by {@link ReadOptions#withRate}. */
  RATE;

  /** What to ask before the numbers of all these channels can be trusted. */
  public static Optional<Question> about(List<Channel> channels) {
    return channels.stream().anyMatch(channel -> channel.scale() == Channel.Scale.UNSTATED)
        ? Optional.of(UNIT)
        : Optional.empty();
  }
}
