package org.hearken.acquisition.formats.parsing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.Event;

/** A file's events, gathered within the {@link Limit}s. */
public final class EventList {
  private final List<Event> events = new ArrayList<>();
  private final Map<String, String> labels = new HashMap<>();
  private long characters;

  public void add(double seconds, double durationSeconds, String label)
      throws BadRecordingException {
    Limit.EVENTS.check(events.size() + 1L);
    String shared = labels.putIfAbsent(label, label);
    characters += shared == null ? label.length() : 0;
    Limit.EVENT_TEXT.check(characters);
    events.add(new Event(seconds, durationSeconds, shared == null ? label : shared));
  }

  /** Moves those gathered so far. */
  public void shift(double seconds) {
    events.replaceAll(e -> new Event(e.seconds() + seconds, e.durationSeconds(), e.label()));
  }

  public List<Event> inOrder() {
    return events.stream().sorted(Comparator.comparingDouble(Event::seconds)).toList();
  }
}
