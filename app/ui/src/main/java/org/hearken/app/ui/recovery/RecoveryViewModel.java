package org.hearken.app.ui.recovery;

import java.util.ArrayDeque;
import java.util.Deque;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.recovery.Unsaved;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Dates;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.text.Messages;

/** The sessions that this workstation left open, offered one at a time. */
final class RecoveryViewModel {

  final MessageProperty offer = new MessageProperty();
  final MessageProperty problem = new MessageProperty();
  final BooleanProperty resumable = new SimpleBooleanProperty();

  private final Clinic clinic;
  private final Background background;
  private final Deque<SessionRecord> interrupted = new ArrayDeque<>();

  RecoveryViewModel(Clinic clinic, Background background) {
    this.clinic = clinic;
    this.background = background;
    background.call(clinic::recover, this::found, problem::error);
  }

  /** The session stays noted as open until it has been finished. */
  SessionRecord takeToResume() {
    SessionRecord taken = interrupted.remove();
    offerNext();
    return taken;
  }

  void close() {
    SessionRecord closed = interrupted.remove();
    offerNext();
    background.run(() -> clinic.leaveClosed(closed), () -> {}, problem::error);
  }

  private void found(Unsaved.Found found) {
    interrupted.addAll(found.interrupted());
    if (!found.unfiled().isEmpty()) {
      problem.error(
          Messages.of(
              "unfiled",
              found.unfiled().size(),
              String.valueOf(found.unfiled().get(0).getParent())));
    }
    offerNext();
  }

  private void offerNext() {
    SessionRecord next = interrupted.peek();
    resumable.set(next != null);
    offer.set(
        next == null
            ? Notice.Message.NONE
            : Notice.Message.warning(
                Messages.of(
                    "interrupted",
                    next.patient().displayName(),
                    Dates.dateAndTime(next.session().startedAt()),
                    next.runs().size())));
  }
}
