package org.hearken.acquisition.files;

import java.util.ArrayList;
import java.util.List;

/** Gathers events from a trigger channel: one each time that it changes to a code other than 0. */
final class EdfTriggers {
  private final EdfSignal signal;
  private final double rateHz;
  private final List<Event> changes = new ArrayList<>();
  private long sample;
  private long previous;

  EdfTriggers(EdfSignal signal, double recordSeconds) {
    this.signal = signal;
    rateHz = signal.samples() / recordSeconds;
  }

  void scan(byte[] data, int recordStart) {
    for (int i = 0; i < signal.samples(); i++, sample++) {
      long code = code(signal.digital(data, recordStart, i));
      if (code != previous && code != 0 && sample > 0) {
        changes.add(new Event(sample / rateHz, 0, Long.toString(code)));
      }
      previous = code;
    }
  }

  private long code(int digital) {
    if (signal.width() == 2) {
      return signal.calibrated() ? Math.round(signal.physical(digital)) : digital;
    }
    // BDF: never scaled, as its stated range can be wrong. Bits 16 and up are the device's state,
    // and an upper byte of ones is eight unconnected inputs.
    return (digital & 0xFF00) == 0xFF00 ? digital & 0xFF : digital & 0xFFFF;
  }

  /** Timed as annotations are: with the gaps counted in. */
  List<Event> events(List<Gap> gaps) {
    List<Event> events = new ArrayList<>();
    double missing = 0;
    int next = 0;
    for (Event change : changes) {
      while (next < gaps.size()
          && change.seconds() + missing > gaps.get(next).fromSeconds() - 0.5 / rateHz) {
        missing += gaps.get(next++).seconds();
      }
      events.add(new Event(change.seconds() + missing, 0, change.label()));
    }
    return events;
  }
}
