package org.hearken.app.ui.equipment;

import java.nio.file.Path;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.hearken.app.clinic.SoundLibrary;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.stimulus.SpeechSound;
import org.hearken.stimulus.text.Messages;

/** The speech sounds: the built-in ones, and those that the clinic imports. */
final class SoundsViewModel {
  final ObservableList<SpeechSound> all = FXCollections.observableArrayList();
  final MessageProperty message = new MessageProperty();
  final MessageProperty damaged = new MessageProperty();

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
        message::error);
  }

  void remove(SpeechSound sound) {
    background.run(
        () -> library.remove(sound.name()),
        () -> done(Messages.of("soundRemoved", sound.name())),
        message::error);
  }

  private void done(String text) {
    message.success(text);
    load();
  }

  private void load() {
    background.call(library::all, all::setAll, message::error);
    background.call(
        library::problems, found -> damaged.warning(String.join("\n", found)), message::error);
  }
}
