package org.hearken.app.exchange;

import org.hearken.patients.SessionRecord;

/** How far a session's results can be relied on, in FHIR's words. */
enum ResultStatus {
  PRELIMINARY,
  FINAL,
  AMENDED;

  static ResultStatus of(SessionRecord record) {
    if (record.signature() == null) {
      return PRELIMINARY;
    }
    return record.amendments().isEmpty() ? FINAL : AMENDED;
  }
}
