package org.hearken.app.exchange;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.hearken.app.recording.StoredRecording;
import org.hearken.patients.Action;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.backup.Progress;
import org.hearken.patients.disk.OwnerOnly;
import org.hearken.stimulus.text.Messages;

/** Writes a session's EEG or averages, whole or not at all, and notes it in the audit trail. */
public record SignalExport(Records records) {
  /** The kinds of export. */
  public enum Format {
    AVERAGES,
    BDF,
    BIDS;

    /** Empty where the export is a folder. */
    public String extension(SessionRecord session) {
      return switch (this) {
        case AVERAGES -> "csv";
        case BDF -> session.runs().stream().map(Run::recording).distinct().count() > 1 ? "" : "bdf";
        case BIDS -> "";
      };
    }
  }

  /** Gives a sentence for each recording that had to be left out. */
  public List<String> write(UUID sessionId, Format format, Path target, Progress progress)
      throws IOException {
    SessionRecord session = records.session(sessionId);
    if (session.runs().isEmpty()) {
      throw new IOException(Messages.of("export.noRuns"));
    }
    boolean folder = format.extension(session).isEmpty();
    if (folder ? Files.exists(target) : Files.isDirectory(target)) {
      throw new IOException(Messages.of("export.taken"));
    }
    List<String> leftOut = new ArrayList<>();
    List<StoredRecording> sound =
        format == Format.AVERAGES ? List.of() : sound(session, leftOut, progress.part(0, 0.4));
    Progress writing = progress.part(0.4, 1);
    try (Draft draft = new Draft(target)) {
      switch (format) {
        case AVERAGES -> Draft.write(draft.path(), AveragesCsv.of(session));
        case BDF -> copy(sound, draft.path(), folder, writing);
        case BIDS ->
            new BidsDataset(session, records.clinicDetails().mainsHz())
                .write(sound, leftOut, draft.path(), writing);
      }
      progress.reached(1);
      // Before the export appears, so that there is none that the trail does not show.
      records
          .audit()
          .note(Action.EXPORTED, session.patient().id(), sessionId, Messages.of("audit." + format));
      draft.publish();
    } catch (IOException e) {
      throw new IOException(Messages.of("export.failed"), e);
    }
    return leftOut;
  }

  private List<StoredRecording> sound(
      SessionRecord session, List<String> leftOut, Progress progress) throws IOException {
    List<StoredRecording> all = StoredRecording.of(session, records.recordingsFolder());
    List<StoredRecording> sound = new ArrayList<>();
    for (StoredRecording one : all) {
      one.fault()
          .ifPresentOrElse(
              fault ->
                  leftOut.add(
                      Messages.of(
                          "export.fault",
                          one.number(),
                          one.runs().size(),
                          Messages.of("fault." + fault))),
              () -> sound.add(one));
      progress.reached((double) one.number() / all.size());
    }
    if (sound.isEmpty()) {
      throw new IOException(Messages.of("export.noEeg", leftOut.get(0)));
    }
    return sound;
  }

  private static void copy(List<StoredRecording> all, Path to, boolean folder, Progress progress)
      throws IOException {
    if (folder) {
      OwnerOnly.folder(to);
    }
    for (int i = 0; i < all.size(); i++) {
      StoredRecording one = all.get(i);
      Path file =
          folder ? to.resolve(String.format(Locale.ROOT, "recording-%02d.bdf", one.number())) : to;
      Progress part = progress.part((double) i / all.size(), (i + 1.0) / all.size());
      try (OutputStream out = Draft.open(file, Files.size(one.file()), part)) {
        Files.copy(one.file(), out);
      }
    }
  }
}
