package org.hearken.acquisition.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A file's events, gathered within the {@link Limit}s. */
final class EventList {
  private final List<Event> events = new ArrayList<>();
  private final Map<String, String> labels = new HashMap<>();
  private long characters;

  void add(double seconds, double durationSeconds, String label) throws BadRecordingException {
    Limit.EVENTS.check(events.size() + 1L);
    String shared = labels.putIfAbsent(label, label);
    characters += shared == null ? label.length() : 0;
    Limit.EVENT_TEXT.check(characters);
    events.add(new Event(seconds, durationSeconds, shared == null ? label : shared));
  }

  /** Moves those gathered so far. */
  void shift(double seconds) {
    events.replaceAll(e -> new Event(e.seconds() + seconds, e.durationSeconds(), e.label()));
  }

  List<Event> inOrder() {
    return events.stream().sorted(Comparator.comparingDouble(Event::seconds)).toList();
  }
}
