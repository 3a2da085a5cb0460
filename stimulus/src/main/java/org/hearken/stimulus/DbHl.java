package org.hearken.stimulus;

/** Hearing level: decibels above the threshold of normal hearing. */
public record DbHl(double value) implements Level {}
