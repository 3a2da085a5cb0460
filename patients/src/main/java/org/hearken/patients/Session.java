package org.hearken.patients;

import java.time.Instant;
import java.util.UUID;

/** One visit. */
public record Session(UUID id, UUID patientId, Instant startedAt, Setup setup, String comment) {}
