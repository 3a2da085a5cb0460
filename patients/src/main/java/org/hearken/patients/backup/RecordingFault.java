package org.hearken.patients.backup;

/** A recording that was not as the database remembers it when the backup was made. */
public record RecordingFault(String name, Kind kind) {
  /** A changed recording is backed up as it is now. */
  public enum Kind {
    CHANGED,
    MISSING
  }
}
