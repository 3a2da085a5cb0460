package org.hearken.acquisition.formats.edf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.Gap;
import org.hearken.acquisition.formats.parsing.Limit;

/** Finds the gaps in an EDF+ or BDF+ file from its records' start times. */
final class EdfTimeline {
  /** Writers round a record's start time; anything less than this is no break in the recording. */
  private static final double ROUNDING_SECONDS = 0.0011;

  private final EdfHeader header;
  private final List<Gap> gaps = new ArrayList<>();
  private double first;
  private double last;
  private double missing;
  private long records;
  private boolean unusable;

  EdfTimeline(EdfHeader header) {
    this.header = header;
  }

  /** Takes the next record's start, which is NaN if it gives none. */
  void add(double start) throws BadRecordingException {
    double following = last + header.recordSeconds();
    if (records == 0) {
      first = Double.isNaN(start) ? 0 : start;
      unusable = Double.isNaN(start);
    } else if (Double.isNaN(start) || start < following - ROUNDING_SECONDS) {
      unusable = true;
    } else if (!unusable && !header.annotationsOnly()) {
      // Breaks too short to tell from rounding still add up, and would misplace later events.
      double expected =
          header.discontinuous() ? records * header.recordSeconds() + missing : following - first;
      if (start - first > expected + ROUNDING_SECONDS) {
        Limit.GAPS.check(gaps.size() + 1L);
        double from = records * header.recordSeconds() + missing;
        gaps.add(new Gap(from, from + (start - first - expected)));
        missing += start - first - expected;
      }
    }
    last = start;
    records++;
  }

  /** How long after the header's whole second the first sample came. */
  double firstSeconds() {
    return first;
  }

  List<Gap> gaps(Consumer<String> warnings) throws BadRecordingException {
    if (header.annotationsOnly()) {
      return List.of();
    }
    if (unusable && header.discontinuous()) {
      throw new BadRecordingException(
          "the recording has breaks, and its records' start times are missing or out of order");
    }
    if (unusable && header.signals().stream().anyMatch(EdfSignal::annotations)) {
      warnings.accept("The records' start times are missing or out of order; read as continuous.");
    } else if (unusable && header.main().startsWith("DF+C", 193)) {
      warnings.accept("The header promises annotations, but the file has no signal for them.");
    } else if (!gaps.isEmpty() && !header.discontinuous()) {
      warnings.accept("The header says continuous, but the records' start times show gaps.");
    }
    return unusable ? List.of() : List.copyOf(gaps);
  }
}
