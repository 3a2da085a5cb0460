package org.hearken.app.ui.backup;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hearken.app.ui.common.Dates;
import org.hearken.app.ui.common.Notice.Message;
import org.hearken.patients.backup.BackupFile;
import org.hearken.patients.backup.BackupStatus;
import org.hearken.patients.backup.RecordingFault;
import org.hearken.stimulus.text.Messages;

/** How backups stand, in the operator's words. */
final class BackupWording {

  private static final int FAULTS_LISTED = 5;

  private BackupWording() {}

  static Message of(BackupStatus status) {
    Optional<String> last =
        status.files().stream()
            .filter(file -> file.kind() != BackupFile.Kind.BEFORE_UPDATE)
            .findFirst()
            .map(file -> Dates.dateAndTime(file.takenAt()));
    String key = "state." + status.state();
    return switch (status.state()) {
      case FAILED -> Message.error(Messages.of(key, status.failure()));
      case NO_FOLDER, RECORDINGS_AT_FAULT -> Message.warning(Messages.of(key));
      case OVERDUE ->
          Message.warning(last.map(at -> Messages.of(key, at)).orElse(Messages.of("state.NEVER")));
      case UP_TO_DATE -> Message.success(Messages.of(key, last.orElseThrow()));
    };
  }

  static String faults(List<RecordingFault> faults) {
    String listed =
        faults.stream()
            .limit(FAULTS_LISTED)
            .map(fault -> Messages.of("fault." + fault.kind(), fault.name()))
            .collect(Collectors.joining("\n"));
    int more = faults.size() - FAULTS_LISTED;
    return more > 0 ? listed + "\n" + Messages.of("faults.more", more) : listed;
  }
}
