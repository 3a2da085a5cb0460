package org.hearken.patients.backup;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a clinic's backups stand at one moment.
 *
 * @param files those in the chosen folder, newest first
 * @param failure why the last attempt failed or the folder cannot be read, and otherwise empty
 * @param faults what the last backup since the program started found
 */
public record BackupStatus(
    State state,
    @Nullable BackupSettings settings,
    List<BackupFile> files,
    String failure,
    List<RecordingFault> faults) {

  /** The gravest that applies. */
  public enum State {
    FAILED,
    NO_FOLDER,
    OVERDUE,
    RECORDINGS_AT_FAULT,
    UP_TO_DATE
  }
}
