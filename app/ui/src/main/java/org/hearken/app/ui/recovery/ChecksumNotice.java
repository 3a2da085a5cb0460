package org.hearken.app.ui.recovery;

import org.hearken.app.clinic.Clinic;
import org.hearken.app.recording.Checksum;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.text.Messages;

/** Flags a session whose recordings are no longer as they were made. */
public final class ChecksumNotice {
  private ChecksumNotice() {}

  /** Reads the files in the background, and shows itself only if one is spoilt. */
  public static Notice of(Clinic clinic, SessionRecord session) {
    Notice notice = new Notice();
    notice.setId("spoilt-recordings");
    Background.SHARED.call(
        () -> Checksum.spoilt(session, clinic.records().recordingsFolder()),
        spoilt -> {
          if (!spoilt.isEmpty()) {
            long runs =
                session.runs().stream().filter(run -> spoilt.contains(run.recording())).count();
            notice.show(Notice.Kind.WARNING, Messages.of("spoilt", runs));
          }
        },
        why -> notice.show(Notice.Kind.ERROR, why));
    return notice;
  }
}
