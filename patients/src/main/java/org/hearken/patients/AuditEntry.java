package org.hearken.patients;

import java.time.Instant;
import java.util.UUID;
import org.hearken.patients.access.Operator;
import org.jspecify.annotations.Nullable;

/**
 * One line of the audit trail. It knows a patient only by id, so erasing one leaves it whole.
 *
 * @param number counts from 1 without gaps
 * @param operator with the name and role of that time
 */
public record AuditEntry(
    long number,
    Instant at,
    Operator operator,
    Action action,
    @Nullable UUID patientId,
    @Nullable UUID sessionId,
    String what) {}
