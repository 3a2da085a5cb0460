package org.hearken.patients;

import java.time.Instant;
import org.hearken.patients.access.Operator;

/**
 * Who fixed a session, and when.
 *
 * @param patient the details as they were signed, which later edits leave alone
 */
public record Signature(Operator operator, Instant at, Patient patient) {}
