package org.hearken.app.recording;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hearken.patients.RecordingFile;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.disk.Sha256;

/** Notices, by its SHA-256, that a recording has changed since it was closed. */
public final class Checksum {
  private Checksum() {}

  /** Those of a session's recordings that are missing, unreadable, or not as they were closed. */
  public static List<RecordingFile> spoilt(SessionRecord session, Path recordingsFolder) {
    return session.runs().stream()
        .map(Run::recording)
        .distinct()
        .filter(
            recording ->
                !recording.sha256().isEmpty()
                    && !matches(recordingsFolder.resolve(recording.name()), recording.sha256()))
        .toList();
  }

  private static boolean matches(Path file, String sha256) {
    try {
      return Sha256.of(file).equals(sha256);
    } catch (IOException e) {
      return false;
    }
  }
}
