package org.hearken.patients;

/** A unit that the clinic has paired. */
public record SavedDevice(String name, String uri) {}
