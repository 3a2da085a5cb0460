package org.hearken.app.ui.signal;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.app.offline.SignalCheck;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.patients.Action;
import org.hearken.patients.Records;
import org.hearken.patients.Session;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** One of the two recordings that are compared, and its chosen channel. */
final class SlotViewModel {

  final String letter;
  final ObjectProperty<@Nullable Source> source = new SimpleObjectProperty<>();
  final ObservableList<SignalCheck> channels = FXCollections.observableArrayList();
  final ObjectProperty<@Nullable SignalCheck> shown = new SimpleObjectProperty<>();
  final MessageProperty message = new MessageProperty();
  private final Records records;
  private final Background background;
  private int asked;

  private record Checked(List<SignalCheck> channels, List<String> warnings) {}

  SlotViewModel(String letter, Records records, Background background) {
    this.letter = letter;
    this.records = records;
    this.background = background;
  }

  void open(Source next) {
    clear();
    int mine = asked;
    source.set(next);
    message.info(Messages.of("checking"));
    background.call(
        () -> check(next),
        checks -> {
          if (mine == asked) {
            show(checks);
          }
        },
        why -> {
          if (mine == asked) {
            message.error(Messages.of("failed", why));
          }
        });
  }

  void clear() {
    asked++;
    source.set(null);
    shown.set(null);
    channels.clear();
    message.clear();
  }

  private Checked check(Source wanted) throws IOException {
    Session session = wanted.session();
    if (session != null) {
      records.audit().note(Action.VIEWED, session.patientId(), session.id(), "signal check");
    }
    try (Recording recording = Recordings.open(wanted.file(), ReadOptions.DEFAULT)) {
      return new Checked(SignalCheck.of(recording), recording.warnings());
    }
  }

  /** Opens on the channel with most wrong. */
  private void show(Checked checked) {
    List<SignalCheck> checks = checked.channels();
    message.warning(checks.isEmpty() ? Messages.of("noEeg") : String.join(" ", checked.warnings()));
    channels.setAll(checks);
    shown.set(
        checks.stream()
            .max(Comparator.comparingInt(check -> check.findings().size()))
            .orElse(null));
  }
}
