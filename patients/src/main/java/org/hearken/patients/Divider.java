package org.hearken.patients;

/** The constants that turn a unit's test signal into electrode impedances. */
public record Divider(double scale, double inputKOhm) {}
