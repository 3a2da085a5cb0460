package org.hearken.acquisition.files;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gathers events and gaps from the annotation signals of an EDF+ or BDF+ file. */
final class EdfAnnotations {
  static final String DURATION_MARK = "\u0015";
  static final String TEXT_END = "\u0014";
  private static final Pattern TIMES =
      Pattern.compile("([+-]\\d*\\.?\\d+)\\.?(?:\\x15(\\d*\\.?\\d+)?\\.?)?");

  /** Writers round a record's start time; anything less than this is no break in the recording. */
  private static final double ROUNDING_SECONDS = 0.0011;

  private final EdfHeader header;
  private final List<EdfSignal> signals;
  private final List<Event> events = new ArrayList<>();
  private final List<Gap> gaps = new ArrayList<>();
  private double firstStart;
  private double lastStart;
  private long records;
  private boolean startsUnusable;
  private int unreadable;

  EdfAnnotations(EdfHeader header) {
    this.header = header;
    signals = header.signals().stream().filter(EdfSignal::annotations).toList();
  }

  void scan(byte[] data, int recordStart) {
    double start = Double.NaN;
    for (int s = 0; s < signals.size(); s++) {
      EdfSignal signal = signals.get(s);
      int first = recordStart + signal.offset();
      int end = first + signal.samples() * signal.width();
      int from = first;
      for (int at = first; at <= end; at++) {
        if (at == end || data[at] == 0) {
          if (at > from) {
            double stamp = list(new String(data, from, at - from, StandardCharsets.ISO_8859_1));
            start = s == 0 && from == first ? stamp : start;
          }
          from = at + 1;
        }
      }
    }
    recordStarts(start);
  }

  /** Keeps one list's events; gives its onset if it has the form of a start time, else NaN. */
  private double list(String list) {
    String[] parts = list.split(TEXT_END, -1);
    Matcher times = TIMES.matcher(parts[0].replace(',', '.'));
    if (parts.length < 2 || !times.matches()) {
      unreadable += list.isBlank() ? 0 : 1;
      return Double.NaN;
    }
    double onset = Double.parseDouble(times.group(1));
    double duration = times.group(2) == null ? 0 : Double.parseDouble(times.group(2));
    if (parts[1].isEmpty() && parts.length > 4 && TIMES.matcher(parts[2]).matches()) {
      // Some writers leave out the zero byte that ends the record's start time.
      list(list.substring(parts[0].length() + 2));
      return onset;
    }
    for (int i = 1; i < parts.length; i++) {
      if (!parts[i].isBlank()) {
        events.add(new Event(onset, duration, LooseText.decode(parts[i]).strip()));
      }
    }
    return parts[1].isEmpty() ? onset : Double.NaN;
  }

  private void recordStarts(double start) {
    double expected = lastStart + header.recordSeconds();
    if (records++ == 0) {
      firstStart = Double.isNaN(start) ? 0 : start;
      startsUnusable = Double.isNaN(start);
    } else if (Double.isNaN(start) || start < expected - ROUNDING_SECONDS) {
      startsUnusable = true;
    } else if (start > expected + ROUNDING_SECONDS) {
      gaps.add(new Gap(expected - firstStart, start - firstStart));
    }
    lastStart = start;
  }

  /** Onsets count from the header's whole second, which the first sample may follow. */
  List<Event> events() {
    return events.stream()
        .map(e -> new Event(e.seconds() - firstStart, e.durationSeconds(), e.label()))
        .toList();
  }

  List<Gap> gaps() throws BadRecordingException {
    if (startsUnusable && header.discontinuous()) {
      throw new BadRecordingException(
          "the recording has breaks, and its records' start times are missing or out of order");
    }
    return startsUnusable ? List.of() : List.copyOf(gaps);
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (startsUnusable && !signals.isEmpty()) {
      warnings.add("The records' start times are missing or out of order; read as continuous.");
    }
    if (unreadable > 0) {
      warnings.add("Damaged annotations were left out: " + unreadable + ".");
    }
    return warnings;
  }
}
