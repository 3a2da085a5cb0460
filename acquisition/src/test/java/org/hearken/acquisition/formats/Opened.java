package org.hearken.acquisition.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hearken.acquisition.files.Channel;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.Gap;
import org.hearken.acquisition.files.Identity;
import org.hearken.acquisition.files.Question;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;

/** All that a file gave, for tests. */
public record Opened(
    List<Channel> channels,
    List<double[]> uv,
    List<Event> events,
    List<Gap> gaps,
    List<String> warnings,
    Identity identity,
    Optional<LocalDateTime> start,
    Optional<Question> question) {

  public static Opened of(Path file) throws IOException {
    return of(file, ReadOptions.DEFAULT);
  }

  public static Opened of(Path file, ReadOptions options) throws IOException {
    try (Recording recording = Recordings.open(file, options)) {
      List<double[]> uv = new ArrayList<>();
      for (int c = 0; c < recording.channels().size(); c++) {
        uv.add(Samples.of(recording, c));
      }
      return new Opened(
          recording.channels(),
          uv,
          recording.events(),
          recording.gaps(),
          recording.warnings(),
          recording.identity(),
          recording.start(),
          Question.about(recording.channels()));
    }
  }

  public List<String> labels() {
    return channels.stream().map(Channel::label).toList();
  }

  public List<String> eventLabels() {
    return events.stream().map(Event::label).toList();
  }

  /** Asserts that there is one warning, and that it says this. */
  public Opened warns(String words) {
    assertThat(warnings).singleElement().asString().contains(words);
    return this;
  }

  public Opened clean() {
    assertThat(warnings).isEmpty();
    return this;
  }
}
