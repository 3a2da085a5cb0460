package org.hearken.patients;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Which entries of the audit trail are wanted. A part that is null allows any. */
public record AuditFilter(
    @Nullable UUID operatorId,
    @Nullable UUID patientId,
    @Nullable Action action,
    @Nullable Instant from,
    @Nullable Instant before) {
  public static final AuditFilter ALL = new AuditFilter(null, null, null, null, null);

  static AuditFilter patient(UUID patientId) {
    return new AuditFilter(null, patientId, null, null, null);
  }

  public static AuditFilter action(Action action) {
    return new AuditFilter(null, null, action, null, null);
  }
}
