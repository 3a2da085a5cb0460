package org.hearken.analysis;

/** A marked peak of an average, by its name in the run's paradigm. */
public record Peak(String name, double latencyMs, double amplitudeUv) {}
