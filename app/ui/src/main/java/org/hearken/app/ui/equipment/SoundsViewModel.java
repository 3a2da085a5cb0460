package org.hearken.app.ui.equipment;

import java.nio.file.Path;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.hearken.app.clinic.SoundLibrary;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Notice;
import org.hearken.stimulus.SpeechSound;
import org.hearken.stimulus.text.Messages;

/** The speech sounds: the built-in ones, and those that the clinic imports. */
final class SoundsViewModel {
  final ObservableList<SpeechSound> all = FXCollections.observableArrayList();
  final ObjectProperty<Notice.Message> message = new SimpleObjectProperty<>(Notice.Message.NONE);
  final ObjectProperty<Notice.Message> damaged = new SimpleObjectProperty<>(Notice.Message.NONE);

  private final SoundLibrary library;
  private final Background background;

  SoundsViewModel(SoundLibrary library, Background background) {
    this.library = library;
    this.background = background;
    load();
  }

  void add(Path wav) {
    background.call(
        () -> library.add(wav),
        sound -> done(Messages.of("soundAdded", sound.name(), sound.durationMs())),
        this::fail);
  }

  void remove(SpeechSound sound) {
    background.run(
        () -> library.remove(sound.name()),
        () -> done(Messages.of("soundRemoved", sound.name())),
        this::fail);
  }

  private void done(String text) {
    message.set(Notice.Message.success(text));
    load();
  }

  private void load() {
    background.call(library::all, all::setAll, this::fail);
    background.call(
        library::problems,
        found -> damaged.set(Notice.Message.warning(String.join("\n", found))),
        this::fail);
  }

  private void fail(String why) {
    message.set(Notice.Message.error(why));
  }
}
