package org.hearken.patients;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.UUID;
import org.hearken.patients.access.Access;
import org.hearken.patients.access.AccessException;
import org.hearken.patients.access.ClinicKey;
import org.hearken.patients.access.KeyEvent;
import org.hearken.patients.access.KeyRing;
import org.hearken.patients.access.Operator;
import org.hearken.stimulus.text.Messages;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Who viewed, changed, exported or deleted what. Entries can be added and read, and no more. */
public final class Audit {
  private final Database database;
  private final Path clinicFolder;
  private final @Nullable ClinicKey key;
  private volatile Operator operator;

  /** Without access it is the demo clinic's, which has no key file. */
  Audit(Database database, Path clinicFolder, @Nullable Access access) {
    this.database = database;
    this.clinicFolder = clinicFolder;
    this.key = access == null ? null : access.key();
    this.operator = access == null ? Operator.DEMO : access.operator();
  }

  /** Notes a view or an export. Nothing in {@code what} may identify a patient: no file name. */
  public void note(Action action, @Nullable UUID patientId, @Nullable UUID sessionId, String what) {
    database.write(sql -> add(sql, action, patientId, sessionId, what));
  }

  /** Newest first. */
  public List<AuditEntry> entries(AuditFilter filter, int limit) {
    copyKeyEvents();
    return database.read(sql -> AuditTable.entries(sql, filter, limit));
  }

  /** The number of the first entry that was altered or removed; empty if the trail is whole. */
  public OptionalLong firstBroken() {
    return database.read(AuditTable::firstBroken);
  }

  void add(
      Handle sql, Action action, @Nullable UUID patientId, @Nullable UUID sessionId, String what) {
    AuditTable.add(sql, operator, action, patientId, sessionId, what);
  }

  void addForSession(Handle sql, Action action, UUID sessionId, String what) {
    add(sql, action, new SessionTable(sql).require(sessionId).patientId(), sessionId, what);
  }

  Operator operator() {
    return operator;
  }

  void signIn(Operator next) {
    operator = next;
    copyKeyEvents();
    note(Action.SIGNED_IN, null, null, "");
  }

  boolean hasPasswords() {
    return key != null;
  }

  /** By way of signing in, so that its limits on guessing hold and wrong passwords are noted. */
  void requirePassword(Operator asked, char[] password) {
    if (!asked.id().equals(operator.id())) {
      throw new RecordsException(Messages.of("sign.otherOperator"));
    }
    if (!hasPasswords()) {
      return;
    }
    try {
      if (!KeyRing.open(clinicFolder)
          .signIn(asked.name(), password)
          .operator()
          .id()
          .equals(asked.id())) {
        throw new RecordsException(Messages.of("sign.otherOperator"));
      }
    } catch (AccessException e) {
      throw new RecordsException(String.valueOf(e.getMessage()), e);
    }
  }

  void requireAdministrator() {
    Operator now = operator;
    if (!now.isAdministrator()) {
      throw new RecordsException(Messages.of("administrator.only"));
    }
    if (key != null && KeyRing.exists(clinicFolder)) {
      try {
        KeyRing.open(clinicFolder).requireAdministrator(new Access(now, key));
      } catch (AccessException e) {
        throw new RecordsException(String.valueOf(e.getMessage()), e);
      }
    }
  }

  private void copyKeyEvents() {
    if (key == null || !KeyRing.exists(clinicFolder)) {
      return;
    }
    List<KeyEvent> events = KeyRing.open(clinicFolder).events(key);
    List<KeyEvent> fresh =
        database.read(sql -> events.stream().filter(e -> !AuditTable.has(sql, e)).toList());
    if (!fresh.isEmpty()) {
      database.write(sql -> fresh.forEach(event -> AuditTable.copy(sql, event)));
    }
  }
}
