package org.hearken.patients;

/** A recording in the clinic's recordings folder, with its checksum when it was closed. */
public record RecordingFile(String name, String sha256) {}
