package org.hearken.acquisition.formats.brainvision;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.Gap;
import org.hearken.acquisition.formats.parsing.EventList;
import org.hearken.acquisition.formats.parsing.HeaderNumber;
import org.hearken.acquisition.formats.parsing.Limit;

/** The events in a .vmrk or .amrk file, and the breaks that its "New Segment" markers stand for. */
final class BrainVisionMarkers {
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("uuuuMMddHHmmssSSSSSS", Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);

  private final double rateHz;
  private final long frames;
  private final EventList events = new EventList();
  private final Set<Long> breaks = new TreeSet<>();
  private Optional<LocalDateTime> start = Optional.empty();
  private long entries;
  private long unreadable;
  private long beyond;

  BrainVisionMarkers(double rateHz, long frames) {
    this.rateHz = rateHz;
    this.frames = frames;
  }

  void read(Path file, Consumer<String> warnings) throws IOException {
    BrainVisionEntries.read(
        file,
        (section, key, value) -> {
          if (key.startsWith("mk") && !section.equals("comment")) {
            Limit.EVENTS.check(++entries);
            add(value);
          }
        });
    if (entries == 0) {
      warnings.accept("The marker file holds no markers.");
    }
    if (unreadable > 0) {
      warnings.accept("Damaged markers were left out: " + unreadable + ".");
    }
    if (beyond > 0) {
      warnings.accept("Markers after the end of the data were left out: " + beyond + ".");
    }
  }

  private void add(String entry) throws BadRecordingException {
    List<String> fields = BrainVisionEntries.fields(entry, 6);
    double position = HeaderNumber.parse(fields.get(2));
    // A line that ends in its position may have been cut in the middle of it.
    if (!(position >= 0) || entry.split(",", 4).length < 4) {
      unreadable++;
      return;
    }
    // Positions count from 1, though some writers put the first marker at 0.
    double frame = Math.max(0, position - 1);
    String type = fields.get(0);
    if (frame >= frames) {
      beyond++;
    } else if (!type.equalsIgnoreCase("New Segment")) {
      double size = HeaderNumber.parse(fields.get(3));
      String joint = type.isEmpty() || fields.get(1).isEmpty() ? "" : "/";
      events.add(frame / rateHz, size > 1 ? size / rateHz : 0, type + joint + fields.get(1));
    } else if (frame >= 1) {
      breaks.add((long) frame);
    } else if (start.isEmpty()) {
      start = date(fields.get(5));
    }
  }

  private static Optional<LocalDateTime> date(String field) {
    try {
      return Optional.of(LocalDateTime.parse(field, DATE));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  List<Event> events() {
    return events.inOrder();
  }

  /** Of no length: the file's markers, like its samples, run on across a pause. */
  List<Gap> gaps() {
    return breaks.stream().map(frame -> new Gap(frame / rateHz, frame / rateHz)).toList();
  }

  Optional<LocalDateTime> start() {
    return start;
  }
}
