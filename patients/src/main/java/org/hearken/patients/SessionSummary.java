package org.hearken.patients;

import java.time.Instant;
import java.util.UUID;

/** One line in the list of a patient's sessions. */
public record SessionSummary(
    UUID id,
    Instant startedAt,
    String protocolName,
    int runs,
    boolean simulated,
    boolean imported,
    boolean signed) {}
