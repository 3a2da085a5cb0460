package org.hearken.app.importing;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hearken.acquisition.files.Channel;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.Identity;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.app.offline.Contents;
import org.hearken.app.recording.Mark;
import org.hearken.app.recording.RecordedRun;
import org.hearken.patients.Patient;

/**
 * What a file offers to an import.
 *
 * @param events how often each label occurs, in the order of first occurrence
 * @param simulated whether Hearken made it of a simulated patient, which no import may hide
 */
public record SourceFile(
    Path path,
    ReadOptions reading,
    List<Contents.Signal> signals,
    Map<String, Integer> events,
    Identity identity,
    Optional<LocalDateTime> start,
    List<String> warnings,
    boolean simulated,
    boolean softwareTimed) {

  /** A field of the file that does not fit the patient. */
  public enum Mismatch {
    NAME,
    RECORD_NUMBER,
    BIRTH_DATE
  }

  public static SourceFile read(Path path, ReadOptions reading) throws IOException {
    try (Recording recording = Recordings.open(path, reading)) {
      Map<String, Integer> events = new LinkedHashMap<>();
      boolean simulated = false;
      for (Event event : recording.events()) {
        Mark mark = Mark.of(event, 1);
        if (mark instanceof Mark.Stimulus) {
          events.merge(event.label(), 1, Integer::sum);
        }
        simulated |= mark instanceof Mark.Begin begin && begin.header().simulated();
      }
      return new SourceFile(
          path,
          reading,
          Contents.of(recording).signals(),
          events,
          recording.identity(),
          recording.start(),
          recording.warnings(),
          simulated,
          RecordedRun.softwareTimed(recording));
    }
  }

  public List<Channel> channels() {
    return signals.stream().map(Contents.Signal::channel).toList();
  }

  /** A field that the file leaves empty contradicts nobody. */
  public List<Mismatch> mismatches(Patient patient) {
    List<Mismatch> found = new ArrayList<>();
    String number = plain(patient.recordNumber());
    // Plain EDF has one field, which may hold the record number.
    if (!identity.name().isBlank()
        && !patient.namedBy(identity.name())
        && !plain(identity.name()).equals(number)) {
      found.add(Mismatch.NAME);
    }
    if (!identity.code().isBlank() && !plain(identity.code()).equals(number)) {
      found.add(Mismatch.RECORD_NUMBER);
    }
    if (!identity.birthDate().orElse(patient.birthDate()).equals(patient.birthDate())) {
      found.add(Mismatch.BIRTH_DATE);
    }
    return found;
  }

  private static String plain(String number) {
    return number
        .replaceAll("[^\\p{L}\\p{N}]", "")
        .replaceFirst("^0+", "")
        .toUpperCase(Locale.ROOT);
  }
}
