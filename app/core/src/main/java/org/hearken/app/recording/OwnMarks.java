package org.hearken.app.recording;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.Recording;
import org.hearken.analysis.paradigm.Paradigm;

/** Tells Hearken's annotations in a recording from any that came with an imported file. */
public final class OwnMarks {
  /** An annotation, and what it says. */
  public record Timed(Event event, Mark mark) {}

  private OwnMarks() {}

  /** In order of time. Each run has the paradigm that was written last before it. */
  public static List<Timed> in(Recording recording) throws IOException {
    List<Timed> all = new ArrayList<>();
    Set<String> runs = new HashSet<>();
    double rateHz = recording.channels().get(0).rateHz();
    StringBuilder parts = new StringBuilder();
    Paradigm paradigm = null;
    for (Event event : recording.events()) {
      Mark mark = MarkText.parse(event, rateHz);
      if (mark instanceof Mark.ParadigmPart part) {
        parts.append(part.json());
      } else if (mark instanceof Mark.Begin begin) {
        runs.add(begin.header().label());
        paradigm = parts.isEmpty() ? paradigm : MarkText.paradigm(parts.toString(), event);
        parts.setLength(0);
        mark = paradigm == null ? begin : new Mark.Begin(begin.header().seeking(paradigm));
      }
      all.add(new Timed(event, mark));
    }
    return all.stream()
        .filter(one -> !(one.mark() instanceof Mark.Stimulus sound) || runs.contains(sound.label()))
        .toList();
  }
}
