package org.hearken.patients;

import java.time.Instant;

/** The impedances that the operator went on with, and whether a poor one was confirmed. */
public record ImpedanceCheck(Instant at, Impedances impedances, boolean poorConfirmed) {}
