package org.hearken.analysis;

/** A marked peak of an average: P1, N1 or P2. */
public record Peak(String name, double latencyMs, double amplitudeUv) {}
