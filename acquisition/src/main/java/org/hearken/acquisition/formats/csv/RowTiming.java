package org.hearken.acquisition.formats.csv;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.Gap;

/** When each row of a table was sampled: its rate, and its jumps in order. */
record RowTiming(double rateHz, List<Jump> jumps) {
  /** Rows from {@code row} on come {@code seconds} later than their number says. */
  record Jump(long row, double seconds) {}

  /** An event, by its row. */
  record Mark(long row, long rows, String label) {}

  List<Event> events(List<Mark> marks) {
    List<Event> events = new ArrayList<>();
    double missing = 0;
    int next = 0;
    for (Mark mark : marks.stream().sorted(Comparator.comparingLong(Mark::row)).toList()) {
      while (next < jumps.size() && jumps.get(next).row() <= mark.row()) {
        missing += jumps.get(next++).seconds();
      }
      events.add(new Event(mark.row() / rateHz + missing, mark.rows() / rateHz, mark.label()));
    }
    return List.copyOf(events);
  }

  List<Gap> gaps() {
    List<Gap> gaps = new ArrayList<>();
    double missing = 0;
    for (Jump jump : jumps) {
      double from = jump.row() / rateHz + missing;
      gaps.add(new Gap(from, from + jump.seconds()));
      missing += jump.seconds();
    }
    return gaps;
  }
}
