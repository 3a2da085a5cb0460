package org.hearken.app.recovery;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.hearken.patients.Records;
import org.hearken.patients.RecordsException;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.disk.OwnerOnly;
import org.hearken.patients.disk.WholeFile;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * This workstation's notes of the sessions and tests in progress. They are files rather than rows,
 * because they are needed most when the database cannot be reached.
 */
public final class Unsaved {
  private static final Logger LOG = LoggerFactory.getLogger(Unsaved.class);
  private static final ObjectMapper JSON = new ObjectMapper().registerModule(new JavaTimeModule());
  private static final String SESSION = ".session";
  private static final String TEST = ".json";

  /** Sessions that were left open, and the notes whose runs could not be filed. */
  public record Found(List<SessionRecord> interrupted, List<Path> unfiled) {}

  private final Path folder;
  private final Records records;

  /** What this program is working on now, which is not to be taken for a leftover. */
  private final Set<Path> live = ConcurrentHashMap.newKeySet();

  public Unsaved(Path dataFolder, Records records) {
    folder = dataFolder.resolve("unsaved");
    this.records = records;
  }

  public void opened(UUID sessionId) throws IOException {
    write(folder.resolve(sessionId + SESSION), new byte[0]);
    records.filing().opened(sessionId);
  }

  public void closed(UUID sessionId) {
    Path note = folder.resolve(sessionId + SESSION);
    try {
      records.filing().closed(sessionId);
      forget(note);
    } catch (RecordsException e) {
      LOG.warn("A session could not be marked as finished, and will be offered again", e);
      live.remove(note);
    }
  }

  public void note(TestNote note) throws IOException {
    write(noteOf(note.recording()), JSON.writeValueAsBytes(note));
  }

  /** A test has ended. Unless all of it was saved, its note stays for {@link #recover}. */
  public void ended(String recording, boolean allSaved) {
    if (allSaved) {
      forget(noteOf(recording));
    }
    live.remove(noteOf(recording));
  }

  /** Files every run that was left unsaved. What cannot be filed is kept for the next try. */
  public synchronized Found recover() {
    List<Path> unfiled = new ArrayList<>();
    for (Path file : leftOver(TEST)) {
      try {
        TestNote note = JSON.readValue(file.toFile(), TestNote.class);
        Refiling.file(note, records);
        forget(file);
      } catch (IOException | RecordsException e) {
        LOG.warn("An unsaved test could not be filed", e);
        unfiled.add(file);
      }
    }
    List<SessionRecord> interrupted = new ArrayList<>();
    for (Path file : leftOver(SESSION)) {
      try {
        interrupted.add(
            records.session(UUID.fromString(file.getFileName().toString().replace(SESSION, ""))));
      } catch (RecordsException | IllegalArgumentException e) {
        LOG.warn("An interrupted session could not be read", e);
      }
    }
    return new Found(interrupted, unfiled);
  }

  private Path noteOf(String recording) {
    return folder.resolve(recording + TEST);
  }

  private List<Path> leftOver(String suffix) {
    List<Path> files = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> all = Files.newDirectoryStream(folder, "*" + suffix)) {
        all.forEach(files::add);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    files.removeAll(live);
    return files;
  }

  private void write(Path file, byte[] content) throws IOException {
    live.add(file);
    OwnerOnly.folder(folder);
    WholeFile.replace(file, content);
  }

  private void forget(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      LOG.warn("A note could not be removed, and will be looked at again", e);
    }
    live.remove(file);
  }
}
