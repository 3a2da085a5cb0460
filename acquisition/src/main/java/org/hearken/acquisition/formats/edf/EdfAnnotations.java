package org.hearken.acquisition.formats.edf;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.formats.parsing.EventList;
import org.hearken.acquisition.formats.parsing.HeaderNumber;
import org.hearken.acquisition.formats.parsing.LooseText;

/** Gathers events from the annotation signals of an EDF+ or BDF+ file. */
final class EdfAnnotations {
  static final String DURATION_MARK = "\u0015";
  static final String TEXT_END = "\u0014";
  private static final Pattern LIST = Pattern.compile("[^\\x00]+");
  private static final double LONGEST_SECONDS = 1e10;

  private record Times(double onset, double duration) {
    static Optional<Times> of(String text) {
      String[] parts = text.split(DURATION_MARK, 2);
      double onset = HeaderNumber.parse(parts[0]);
      double duration = parts.length < 2 || parts[1].isBlank() ? 0 : HeaderNumber.parse(parts[1]);
      return Math.abs(onset) < LONGEST_SECONDS && Math.abs(duration) < LONGEST_SECONDS
          ? Optional.of(new Times(onset, Math.max(0, duration)))
          : Optional.empty();
    }
  }

  private final EventList events;
  private long unreadable;

  EdfAnnotations(EventList events) {
    this.events = events;
  }

  /** The record's start time, with which its first annotation signal begins; NaN if it does not. */
  static double start(String signal) {
    int end = signal.indexOf(TEXT_END);
    return end > 0 && signal.startsWith(TEXT_END, end + 1)
        ? Times.of(signal.substring(0, end)).map(Times::onset).orElse(Double.NaN)
        : Double.NaN;
  }

  void scan(String signal) throws BadRecordingException {
    for (Matcher lists = LIST.matcher(signal); lists.find(); ) {
      list(lists.group());
    }
  }

  private void list(String list) throws BadRecordingException {
    String[] parts = list.split(TEXT_END, -1);
    Optional<Times> times = Times.of(parts[0]);
    if (parts.length < 2 || times.isEmpty()) {
      unreadable += list.isBlank() ? 0 : 1;
      return;
    }
    int first = 1;
    if (parts.length > 4
        && parts[1].isEmpty()
        && parts[2].startsWith("+")
        && Times.of(parts[2]).isPresent()) {
      // Some writers leave out the zero byte that ends the record's start time.
      times = Times.of(parts[2]);
      first = 3;
    }
    Times when = times.orElseThrow();
    for (int i = first; i < parts.length; i++) {
      if (!parts[i].isBlank()) {
        events.add(when.onset(), when.duration(), LooseText.decode(parts[i]).strip());
      }
    }
  }

  void warn(Consumer<String> warnings) {
    if (unreadable > 0) {
      warnings.accept("Damaged annotations were left out: " + unreadable + ".");
    }
  }
}
