package org.hearken.patients;

/** What an operator did, as the audit trail tells it. Stored by name. */
public enum Action {
  VIEWED,
  CREATED,
  CHANGED,
  EXPORTED,
  IMPORTED,
  DELETED,
  SIGNED,
  AMENDED,
  MERGED,
  MOVED,
  ARCHIVED,
  ERASED,
  BACKED_UP,
  RESTORED,
  SIGNED_IN,
  WRONG_PASSWORDS,
  OPERATOR_ADDED,
  OPERATOR_REMOVED,
  ROLE_CHANGED,
  PASSWORD_CHANGED,
  RECOVERY_KEY_USED,
  RECOVERY_KEY_REPLACED
}
