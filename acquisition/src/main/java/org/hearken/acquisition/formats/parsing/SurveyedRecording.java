package org.hearken.acquisition.formats.parsing;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hearken.acquisition.files.Channel;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.Gap;
import org.hearken.acquisition.files.Recording;
import org.jetbrains.annotations.ApiStatus;

/** A recording whose reader looks through the file once, on opening, and keeps what it found. */
@ApiStatus.Internal
public abstract class SurveyedRecording implements Recording {
  protected final List<String> warnings = new ArrayList<>();
  protected List<Channel> channels = List.of();
  protected List<Event> events = List.of();
  protected List<Gap> gaps = List.of();
  protected Optional<LocalDateTime> start = Optional.empty();

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public List<Event> events() {
    return events;
  }

  @Override
  public List<Gap> gaps() {
    return gaps;
  }

  @Override
  public Optional<LocalDateTime> start() {
    return start;
  }

  @Override
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** For a reader that holds nothing open between its passes over the file. */
  @Override
  public void close() throws IOException {}
}
