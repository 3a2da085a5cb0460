package org.hearken.patients;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.hearken.patients.access.Access;
import org.hearken.patients.access.Operator;
import org.hearken.patients.disk.OwnerOnly;
import org.hearken.stimulus.text.Messages;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * All that a clinic keeps in its data folder. Any thread may call; a change is on the disk when its
 * call returns. Refusals and failures are {@link RecordsException}s.
 */
public final class Records implements AutoCloseable {
  private static final String RECORDINGS = "recordings";

  private final Path folder;
  private final Database database;
  private final Audit audit;
  private final Filing filing;
  private final Server server;
  private final Equipment equipment;

  private Records(Path dataFolder, Path folder, Database database, @Nullable Access access)
      throws IOException {
    this.folder = folder;

    this.database = database;
    this.audit = new Audit(database, folder, access);
    this.server = new Server(database, audit, dataFolder, access == null ? null : access.key());
    this.filing = new Filing(this, database);
    this.equipment = new Equipment(database, audit, Workstation.of(dataFolder));
  }

  /** Opens records that are not encrypted, as the demo's are, or starts them in a new folder. */
  public static Records open(Path dataFolder) {
    return opened(dataFolder, null, BeforeMigration.NONE);
  }

  /** Opens a clinic's encrypted file, or its server if it has one. Takes a second or so. */
  public static Records open(Path dataFolder, Access access, BeforeMigration hook) {
    return opened(dataFolder, access, hook);
  }

  private static Records opened(Path dataFolder, @Nullable Access access, BeforeMigration hook) {
    try {
      Path folder = DataFolders.clinic(dataFolder);
      OwnerOnly.folder(folder.resolve(RECORDINGS));
      OwnerOnly.clinic(dataFolder);
      Database database = Database.open(dataFolder, access == null ? null : access.key(), hook);
      try {
        Records records = new Records(dataFolder, folder, database, access);
        if (access != null) {
          records.setOperator(access.operator());
        }
        records.filing.finishErasing();
        return records;
      } catch (IOException | RuntimeException e) {
        database.close();
        throw e;
      }
    } catch (IOException e) {
      throw new RecordsException(Messages.of("open.folder", dataFolder), e);
    }
  }

  public Filing filing() {
    return filing;
  }

  /** Makes an encrypted, up-to-date database from a dump, in a folder that has no database. */
  public static void restore(Path emptyDataFolder, Access access, InputStream dump) {
    try (FolderLock lock = FolderLock.take(emptyDataFolder)) {
      DatabaseFile.restore(lock.folder(), access.key(), dump);
    } catch (IOException e) {
      throw new RecordsException(Messages.of("open.folder", emptyDataFolder), e);
    }
  }

  /** Writes every table as of one moment, unencrypted. Other calls go on meanwhile. */
  public void dump(OutputStream out) {
    database.dump(out);
  }

  public SessionSearch sessionSearch() {
    return new SessionSearch(database);
  }

  public Equipment equipment() {
    return equipment;
  }

  public Server server() {
    return server;
  }

  /** Where the keys, recordings, protocols and sounds are: with a server, the shared folder. */
  public Path clinicFolder() {
    return folder;
  }

  public Audit audit() {
    return audit;
  }

  /** Who is signed in. */
  public Operator operator() {
    return audit.operator();
  }

  /** Notes that somebody has signed in at the lock screen. What follows is done in their name. */
  public void setOperator(Operator operator) {
    audit.signIn(operator);
  }

  /** Refuses anybody who is not an administrator now. */
  public void requireAdministrator() {
    audit.requireAdministrator();
  }

  /** False for the demo clinic, whose one operator has none. */
  public boolean hasPasswords() {
    return audit.hasPasswords();
  }

  /** Refuses unless this operator is signed in and the password is theirs. Slow on purpose. */
  public void requirePassword(Operator operator, char[] password) {
    audit.requirePassword(operator, password);
  }

  public Path recordingsFolder() {
    return folder.resolve(RECORDINGS);
  }

  /** Refuses missing details, an impossible birth date, or another patient's record number. */
  public void add(Patient patient) {
    database.write(
        sql -> {
          new PatientTable(sql).add(patient);
          audit.add(sql, Action.CREATED, patient.id(), null, "patient");
        });
  }

  /** Adds the patients of an imported list: all of them, or none if one is refused. */
  public void addAll(List<Patient> patients) {
    database.write(
        sql -> {
          for (Patient patient : patients) {
            new PatientTable(sql).add(patient);
            AuditTable.add(sql, operator(), Action.IMPORTED, patient.id(), null, "");
          }
        });
  }

  /** Whoever has this record number, even if archived. */
  public Optional<Patient> patientNumbered(String recordNumber) {
    return database.read(
        sql ->
            new PatientTable(sql)
                .withRecordNumber(recordNumber)
                .flatMap(new PatientTable(sql)::find));
  }

  public void add(Session session) {
    database.write(
        sql -> {
          new PatientTable(sql).require(session.patientId());
          new SessionTable(sql).add(session, operator());
          audit.addForSession(sql, Action.CREATED, session.id(), "session");
        });
  }

  /** Adds a session that was made from a file, with all of its runs or not at all. */
  public void addImported(Session session, List<Run> runs) {
    database.write(
        sql -> {
          new PatientTable(sql).require(session.patientId());
          new SessionTable(sql).add(session, operator());
          runs.forEach(run -> new RunTable(sql).add(session.id(), run));
          audit.addForSession(sql, Action.IMPORTED, session.id(), "recording");
        });
  }

  public void add(UUID sessionId, ImpedanceCheck check) {
    changeSession(
        sessionId,
        Action.CREATED,
        "impedance check",
        sql -> new ImpedanceTable(sql).add(sessionId, check));
  }

  public void add(UUID sessionId, Run run) {
    changeSession(sessionId, Action.CREATED, "run", sql -> new RunTable(sql).add(sessionId, run));
  }

  /** Throws {@link ConflictException} if what is stored is no longer {@code before}. */
  public void update(Patient before, Patient patient) {
    database.write(
        sql -> {
          new PatientTable(sql).update(before, patient);
          audit.add(sql, Action.CHANGED, patient.id(), null, "patient");
        });
  }

  public Optional<Patient> patient(UUID id) {
    return database.read(sql -> new PatientTable(sql).find(id));
  }

  /**
   * Patients with every word of the text somewhere in their name, record number or birth date,
   * ignoring case and accents. An exact record number comes first, the rest by name. Archived
   * patients are left out.
   */
  public List<Patient> search(String text, int limit) {
    return filing.search(text, limit, false);
  }

  /** Gives a session its first comment. */
  public void setComment(UUID sessionId, String comment) {
    setComment(sessionId, "", comment);
  }

  /** Throws {@link ConflictException} if what is stored is no longer {@code before}. */
  public void setComment(UUID sessionId, String before, String comment) {
    changeSession(
        sessionId,
        Action.CHANGED,
        "comment",
        sql -> new SessionTable(sql).setComment(sessionId, before, comment));
  }

  /** Newest first. */
  public List<SessionSummary> sessions(UUID patientId) {
    return database.read(sql -> new SessionTable(sql).of(patientId));
  }

  /** The session as it was saved, with the patient's details as they are now. */
  public SessionRecord session(UUID id) {
    return database.read(sql -> whole(sql, id));
  }

  /** All of a patient's sessions, oldest first. */
  public List<SessionRecord> history(UUID patientId) {
    return database.read(
        sql ->
            new SessionTable(sql)
                .of(patientId).stream()
                    .sorted(Comparator.comparing(SessionSummary::startedAt))
                    .map(summary -> whole(sql, summary.id()))
                    .toList());
  }

  static SessionRecord whole(Handle sql, UUID id) {
    Session session = new SessionTable(sql).require(id);
    return new SessionRecord(
        new PatientTable(sql).require(session.patientId()),
        session,
        new ImpedanceTable(sql).of(id),
        new RunTable(sql).of(id),
        new ThresholdTable(sql).of(id),
        new SignatureTable(sql).of(id).orElse(null),
        new SignatureTable(sql).amendments(id));
  }

  /** Replaces the threshold at that point. Refuses an overruling without a reason. */
  public void put(UUID sessionId, Threshold threshold) {
    changeSession(
        sessionId,
        Action.CHANGED,
        "threshold",
        sql -> new ThresholdTable(sql).put(sessionId, threshold));
  }

  /**
   * Stores the result of a search that {@code began} then. It replaces a finished result only if it
   * is finished itself, and the one that it replaces is kept.
   */
  public void putSearched(UUID sessionId, Threshold found, Instant began) {
    changeSession(
        sessionId,
        Action.CHANGED,
        "threshold",
        sql -> new ThresholdTable(sql).searched(sessionId, found, began));
  }

  /** Gives the checksum to the runs that were saved while this recording was still open. */
  public void sealRecording(RecordingFile recording) {
    database.write(sql -> new RunTable(sql).seal(recording));
  }

  /** Every recording that has a checksum. */
  public List<RecordingFile> sealedRecordings() {
    return database.read(sql -> new RunTable(sql).sealed());
  }

  public ClinicDetails clinicDetails() {
    return database.read(sql -> new ClinicSettings(new SettingTable(sql)).details());
  }

  public void setClinicDetails(ClinicDetails details) {
    requireAdministrator();
    changeSetting("clinic details", settings -> settings.set(details));
  }

  /** How long the window may be left alone before it locks. */
  public int lockMinutes() {
    return database.read(sql -> new ClinicSettings(new SettingTable(sql)).lockMinutes());
  }

  public void setLockMinutes(int minutes) {
    requireAdministrator();
    changeSetting("time before locking", settings -> settings.setLockMinutes(minutes));
  }

  public void setClinicName(String name) {
    changeSetting("clinic details", settings -> settings.setName(name));
  }

  private void changeSession(UUID sessionId, Action action, String what, Consumer<Handle> change) {
    database.write(
        sql -> {
          new SignatureTable(sql).requireUnsigned(sessionId);
          change.accept(sql);
          audit.addForSession(sql, action, sessionId, what);
        });
  }

  private void changeSetting(String what, Consumer<ClinicSettings> change) {
    database.write(
        sql -> {
          change.accept(new ClinicSettings(new SettingTable(sql)));
          audit.add(sql, Action.CHANGED, null, null, what);
        });
  }

  @Override
  public void close() {
    database.close();
  }
}
