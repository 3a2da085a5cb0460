package org.hearken.app.recovery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.app.recording.Reanalysis;
import org.hearken.app.recording.RecordedRun;
import org.hearken.app.recording.Replay;
import org.hearken.patients.RecordingFile;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.disk.Sha256;

/** Files the runs of a test that was cut short, by analysing its recording again. */
final class Refiling {
  private Refiling() {}

  /** Doing it twice, as after a second crash, does no harm. */
  static void file(TestNote note, Records records) throws IOException {
    Path file = records.recordingsFolder().resolve(note.recording());
    SessionRecord session = records.session(note.sessionId());
    Set<UUID> saved = session.runs().stream().map(Run::id).collect(Collectors.toSet());
    boolean used =
        session.runs().stream().anyMatch(run -> run.recording().name().equals(note.recording()));
    for (RecordedRun recorded : recordedIn(file)) {
      for (RunNote run : note.runs()) {
        if (run.label().equals(recorded.header().label())
            && recorded.result().presented() > 0
            && !saved.contains(run.id())) {
          records.add(
              note.sessionId(),
              run.toRun(
                  recorded.header().settings(),
                  recorded.cautious(session.patient().hasImplant()),
                  note.recording()));
          used = true;
        }
      }
    }
    if (used) {
      records.sealRecording(new RecordingFile(note.recording(), Sha256.of(file)));
    } else {
      // Cut short before its first stimulus. No session would know of it, or erase it.
      Files.deleteIfExists(file);
    }
  }

  private static List<RecordedRun> recordedIn(Path file) throws IOException {
    // A first data record is larger than this, and until there is one there is nothing to read.
    if (Files.isDirectory(file.resolveSibling(""))
        && (Files.notExists(file) || Files.size(file) < 4096)) {
      return List.of();
    }
    try (Recording recording = Recordings.open(file, ReadOptions.DEFAULT)) {
      return new Replay(file.getParent(), Reanalysis.AS_RECORDED).runs(recording);
    }
  }
}
