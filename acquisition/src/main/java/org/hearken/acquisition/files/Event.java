package org.hearken.acquisition.files;

/** A marker or annotation, timed from the first sample. */
public record Event(double seconds, double durationSeconds, String label) {}
