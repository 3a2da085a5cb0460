package org.hearken.patients;

import java.time.Instant;
import org.hearken.analysis.Decision;

/** An audiologist's decision, which is kept beside the automatic one. */
public record Overrule(Decision decision, String reason, Instant at) {}
