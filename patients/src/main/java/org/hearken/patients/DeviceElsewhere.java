package org.hearken.patients;

/** A device that another workstation saved, or one that a restored backup brought from a server. */
public record DeviceElsewhere(String workstation, SavedDevice device) {}
