package org.hearken.analysis;

/** One test in a run: Hotelling's p after so many accepted sweeps, and the p that would end it. */
public record Look(int sweeps, double p, double boundaryP) {}
