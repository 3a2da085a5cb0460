package org.hearken.patients.access;

/** What signing in yields. */
public record Access(Operator operator, ClinicKey key) {}
