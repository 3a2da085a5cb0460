package org.hearken.acquisition.formats.edf;

import java.io.IOException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.Gap;
import org.hearken.acquisition.formats.parsing.BinaryFile;
import org.hearken.acquisition.formats.parsing.EventList;

/** What one pass over an EDF or BDF file finds: its length, events, gaps and usable signals. */
final class EdfSurvey {
  private static final int PIECE = 4096;

  private final EdfHeader header;
  private final EdfRecords data;
  private final Consumer<String> warnings;
  private final List<EdfSignal> annotated;
  private final Map<EdfSignal, EdfTriggers> triggers = new LinkedHashMap<>();
  private final Set<EdfSignal> withinRange = new LinkedHashSet<>();
  private final Set<EdfSignal> overrun = new HashSet<>();
  private final EventList events = new EventList();
  private final EdfTimeline timeline;
  private final int[] digital = new int[PIECE];
  private final long records;
  private final List<Gap> gaps;

  EdfSurvey(BinaryFile file, EdfHeader header, Consumer<String> warnings) throws IOException {
    this.header = header;
    this.warnings = warnings;
    data = new EdfRecords(file, header);
    timeline = new EdfTimeline(header);
    annotated = header.signals().stream().filter(EdfSignal::annotations).toList();
    for (EdfSignal signal : header.signals()) {
      if (signal.triggers() && signal.samples() > 0) {
        triggers.put(signal, new EdfTriggers(signal, header.recordSeconds()));
      } else if (!signal.annotations() && signal.calibrated() && canOverrun(signal)) {
        withinRange.add(signal);
      }
    }
    records = countRecords(file.size() - header.bytes());
    EdfAnnotations annotations = new EdfAnnotations(events);
    for (long record = 0; record < records; record++) {
      timeline.add(start(record));
      for (EdfSignal signal : annotated) {
        annotations.scan(data.text(record, signal));
      }
      scanSamples(record);
    }
    annotations.warn(warnings);
    gaps = timeline.gaps(warnings);
    events.shift(-timeline.firstSeconds());
    for (EdfTriggers channel : triggers.values()) {
      if (!channel.waveform()) {
        channel.addTo(events, gaps, warnings);
      }
    }
  }

  private double start(long record) throws IOException {
    return annotated.isEmpty()
        ? Double.NaN
        : EdfAnnotations.start(data.text(record, annotated.get(0)));
  }

  /** The file's size decides: the header's count is stale after a crash or a cut copy. */
  private long countRecords(long bytes) throws IOException {
    long whole = bytes / header.recordBytes();
    long stated = header.statedRecords();
    if (whole == 0) {
      throw new BadRecordingException("the file is cut short: it holds no whole data record");
    }
    if (whole > stated && !Double.isNaN(start(0))) {
      // Where records are stamped, what follows the stated ones without a stamp is not data.
      long stamped = Math.max(1, stated);
      while (stamped < whole && !Double.isNaN(start(stamped))) {
        stamped++;
      }
      whole = stamped;
    }
    if (stated < 0) {
      warnings.accept(
          "The header does not count its data records; the file holds %s, which were read."
              .formatted(whole));
    } else if (stated != whole) {
      warnings.accept(
          "The header gives %s data records but the file holds %s, which were read."
              .formatted(stated, whole));
    }
    long spare = bytes - whole * header.recordBytes();
    if (spare > 0 && stated <= whole) {
      warnings.accept(
          "The file ends in " + spare + " bytes that are no whole data record; left out.");
    }
    return whole;
  }

  private void scanSamples(long record) throws IOException {
    for (Map.Entry<EdfSignal, EdfTriggers> channel : triggers.entrySet()) {
      EdfSignal signal = channel.getKey();
      for (int first = 0; first < signal.samples(); first += PIECE) {
        channel.getValue().scan(digital, piece(record, signal, first));
      }
    }
    for (Iterator<EdfSignal> each = withinRange.iterator(); each.hasNext(); ) {
      EdfSignal signal = each.next();
      if (overruns(record, signal)) {
        overrun.add(signal);
        each.remove();
      }
    }
  }

  private int piece(long record, EdfSignal signal, int first) throws IOException {
    int count = Math.min(PIECE, signal.samples() - first);
    data.digital(record, signal, first, count, digital);
    return count;
  }

  private static boolean canOverrun(EdfSignal signal) {
    return Math.abs(signal.digitalMax() - signal.digitalMin()) < 1.98 * signal.largestDigital();
  }

  /** By more than a hundredth of the range: a count or two beyond it is still the rail. */
  private boolean overruns(long record, EdfSignal signal) throws IOException {
    double middle = (signal.digitalMax() + signal.digitalMin()) / 2;
    double reach = 0.51 * Math.abs(signal.digitalMax() - signal.digitalMin());
    for (int first = 0; first < signal.samples(); first += PIECE) {
      for (int i = piece(record, signal, first) - 1; i >= 0; i--) {
        if (Math.abs(digital[i] - middle) > reach) {
          return true;
        }
      }
    }
    return false;
  }

  long records() {
    return records;
  }

  List<Event> events() {
    return events.inOrder();
  }

  List<Gap> gaps() {
    return gaps;
  }

  double firstSeconds() {
    return timeline.firstSeconds();
  }

  boolean carriesEvents(EdfSignal signal) {
    EdfTriggers codes = triggers.get(signal);
    return signal.annotations() || (codes != null && !codes.waveform());
  }

  boolean overrun(EdfSignal signal) {
    return overrun.contains(signal);
  }
}
