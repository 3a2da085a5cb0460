package org.hearken.patients.backup;

import java.nio.file.Path;
import java.time.Instant;

/** One of a clinic's own backups, as its name describes it. */
public record BackupFile(Path path, Instant takenAt, Kind kind, long bytes) {
  /** Why it was taken, and what it found. */
  public enum Kind {
    WHOLE(""),
    /** Some recording was changed or missing. */
    WITH_FAULTS("-with-faults"),
    /** Taken before the database was migrated, and never rotated away. */
    BEFORE_UPDATE("-before-update");

    final String suffix;

    Kind(String suffix) {
      this.suffix = suffix;
    }
  }
}
