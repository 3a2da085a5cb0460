package org.hearken.app.ui.monitor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.hearken.acquisition.Montage;
import org.hearken.app.monitor.Monitor;
import org.hearken.app.monitor.Take;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Notice;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** The recording that is being made, and its notes. */
final class TakeViewModel {
  final BooleanProperty recording = new SimpleBooleanProperty();
  final StringProperty progress = new SimpleStringProperty("");
  final StringProperty note = new SimpleStringProperty("");

  private final Background background;
  private final Consumer<Notice.Message> tell;
  private @Nullable Monitor monitor;
  private @Nullable Take take;

  TakeViewModel(Background background, Consumer<Notice.Message> tell) {
    this.background = background;
    this.tell = tell;
  }

  void follow(@Nullable Monitor next) {
    monitor = next;
  }

  void record(Path file) {
    Monitor open = monitor;
    if (open == null || recording.get()) {
      return;
    }
    recording.set(true);
    progress.set(Messages.of("recordingFor", 0));
    background.call(
        () -> open.record(file, Double.POSITIVE_INFINITY),
        begun -> {
          take = begun;
          tell.accept(Notice.Message.NONE);
          background.call(
              () -> begun.finished().get(),
              problem -> finished(outcome(open, begun, problem)),
              this::failed);
        },
        this::failed);
  }

  void stop() {
    if (take != null) {
      take.stop();
    }
  }

  void addNote() {
    if (take == null || monitor == null) {
      return;
    }
    try {
      tell.accept(
          Notice.Message.success(
              Messages.of("noted", seconds(monitor, take.note(note.get())), note.get().strip())));
      note.set("");
    } catch (IllegalArgumentException e) {
      tell.accept(Notice.Message.error(Messages.of("notNoted", Background.messageOf(e))));
    }
  }

  void poll() {
    if (take != null && monitor != null) {
      progress.set(Messages.of("recordingFor", seconds(monitor, take.frames())));
    }
  }

  private static Notice.Message outcome(Monitor from, Take done, Optional<String> problem) {
    if (problem.isPresent()) {
      return Notice.Message.error(Messages.of("recordingFailed", problem.get()));
    }
    return done.frames() == 0
        ? Notice.Message.warning(Messages.of("savedNothing"))
        : Notice.Message.success(Messages.of("saved", done.path(), seconds(from, done.frames())));
  }

  private static double seconds(Monitor from, long frames) {
    return (double) frames / from.montage().map(Montage::rateHz).orElse(1);
  }

  private void failed(String why) {
    finished(Notice.Message.error(Messages.of("recordingFailed", why)));
  }

  private void finished(Notice.Message outcome) {
    take = null;
    recording.set(false);
    tell.accept(outcome);
  }
}
