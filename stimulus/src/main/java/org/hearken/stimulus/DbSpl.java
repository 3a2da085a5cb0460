package org.hearken.stimulus;

/** Sound pressure level, as a sound level meter shows it. */
public record DbSpl(double value) implements Level {}
