package org.hearken.app.ui.equipment;

import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Starts a signal, and stops it while it is playing. */
final class PlayButton extends Button {
  PlayButton(String id, String verb, Signal signal, TonePlayer player, Consumer<Signal> play) {
    FontIcon icon = new FontIcon();
    setGraphic(icon);
    setId(id);
    setMaxWidth(Double.MAX_VALUE);
    var sounding = player.playing.isEqualTo(signal);
    textProperty().bind(Bindings.when(sounding).then(Messages.of("stop")).otherwise(verb));
    accessibleTextProperty().bind(textProperty().concat(" " + signal.text()));
    icon.iconCodeProperty()
        .bind(Bindings.when(sounding).then(Feather.SQUARE).otherwise(Feather.PLAY));
    setOnAction(
        event -> {
          if (sounding.get()) {
            player.stop();
          } else {
            play.accept(signal);
          }
        });
  }
}
