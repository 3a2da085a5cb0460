package org.hearken.app.recording;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hearken.patients.RecordingFile;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.disk.Sha256;

/**
 * One of a session's recordings, with the runs that are in it.
 *
 * @param number its place in the session, from 1
 */
public record StoredRecording(int number, Path file, String sha256, List<Run> runs) {
  /** Why a recording's samples cannot be relied on. */
  public enum Fault {
    MISSING,
    ALTERED,
    /** It has no checksum yet: its test is still going, or has not been recovered. */
    UNFINISHED
  }

  public static List<StoredRecording> of(SessionRecord session, Path recordingsFolder) {
    Map<RecordingFile, List<Run>> runs =
        session.runs().stream()
            .collect(
                Collectors.groupingBy(Run::recording, LinkedHashMap::new, Collectors.toList()));
    List<StoredRecording> all = new ArrayList<>();
    runs.forEach(
        (file, own) ->
            all.add(
                new StoredRecording(
                    all.size() + 1, recordingsFolder.resolve(file.name()), file.sha256(), own)));
    return all;
  }

  /** Reads the whole file. */
  public Optional<Fault> fault() {
    try {
      String found = Sha256.of(file);
      return found.equals(sha256)
          ? Optional.empty()
          : Optional.of(sha256.isEmpty() ? Fault.UNFINISHED : Fault.ALTERED);
    } catch (IOException e) {
      return Optional.of(Fault.MISSING);
    }
  }
}
