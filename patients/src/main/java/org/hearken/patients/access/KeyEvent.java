package org.hearken.patients.access;

import java.time.Instant;
import java.util.UUID;

/**
 * Something that happened to the key file. It is written with the change itself, perhaps while the
 * records are shut, and the audit trail copies it from there.
 */
public record KeyEvent(UUID id, long atEpochMs, Operator by, Kind kind, String what, String seal) {
  /** What happened. */
  public enum Kind {
    OPERATOR_ADDED,
    OPERATOR_REMOVED,
    ROLE_CHANGED,
    PASSWORD_CHANGED,
    RECOVERY_KEY_USED,
    RECOVERY_KEY_REPLACED,
    WRONG_PASSWORDS
  }

  static KeyEvent of(Access by, Instant at, Kind kind, String what) {
    return new KeyEvent(UUID.randomUUID(), at.toEpochMilli(), by.operator(), kind, what, "")
        .sealed(by.key());
  }

  boolean intact(ClinicKey key) {
    return sealed(key).seal.equals(seal);
  }

  private KeyEvent sealed(ClinicKey key) {
    String made = key.seal("key event", id, atEpochMs, by.id(), by.name(), by.role(), kind, what);
    return new KeyEvent(id, atEpochMs, by, kind, what, made);
  }
}
