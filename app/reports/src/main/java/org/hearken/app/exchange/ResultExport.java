package org.hearken.app.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hearken.app.report.SessionReport;
import org.hearken.patients.Action;
import org.hearken.patients.Records;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.disk.WholeFile;
import org.hearken.stimulus.text.Messages;

/** Writes results to a file, whole or not at all, and notes each session in the audit trail. */
public record ResultExport(Records records) {
  /** The kinds of file. */
  public enum Format {
    CSV("csv"),
    FHIR("json");

    private final String extension;

    Format(String extension) {
      this.extension = extension;
    }

    public String extension() {
      return extension;
    }
  }

  public void session(UUID sessionId, Format format, Path file) throws IOException {
    write(List.of(records.session(sessionId)), format, file);
  }

  /** All of a patient's sessions, oldest first. */
  public void patient(UUID patientId, Format format, Path file) throws IOException {
    write(records.history(patientId), format, file);
  }

  private void write(List<SessionRecord> sessions, Format format, Path file) throws IOException {
    if (sessions.isEmpty()) {
      throw new IOException(Messages.of("export.none"));
    }
    byte[] content = format == Format.CSV ? ResultsCsv.of(sessions) : fhir(sessions);
    try (WholeFile export = WholeFile.draft(file, content)) {
      // Before the file appears, so that there is no export that the trail does not show.
      for (SessionRecord record : sessions) {
        records
            .audit()
            .note(Action.EXPORTED, record.patient().id(), record.session().id(), format.name());
      }
      export.publish();
    } catch (IOException e) {
      throw new IOException(Messages.of("export.failed"), e);
    }
  }

  private byte[] fhir(List<SessionRecord> sessions) throws IOException {
    FhirBundle bundle = new FhirBundle(sessions.get(0).patient(), Instant.now());
    for (SessionRecord record : sessions) {
      bundle.add(record, SessionReport.bytes(record, records.clinicDetails()));
    }
    return bundle.json();
  }
}
