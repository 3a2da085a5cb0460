package org.hearken.app.offline;

import java.util.List;
import java.util.Optional;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.Channel;

/**
 * Which of a file's channels, by their places from 0, stand for each electrode. Several are
 * averaged.
 *
 * @param reference none if the active channels are referenced already
 */
public record Montage(List<Integer> active, List<Integer> reference, boolean invert) {
  /** The vertex, or the only EEG channel; empty where that would be a guess. */
  public static Optional<Integer> vertex(List<Channel> channels) {
    try {
      return Optional.of(new ChannelChoice(channels).standard());
    } catch (BadRecordingException e) {
      return Optional.empty();
    }
  }
}
