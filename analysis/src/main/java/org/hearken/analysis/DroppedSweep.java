package org.hearken.analysis;

/** A stimulus that gave no usable sweep. */
public record DroppedSweep(int condition, DropReason reason) implements SweepOutcome {}
