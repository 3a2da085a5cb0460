package org.hearken.app.ui.session.recording;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.hearken.app.ui.common.Confirmation;
import org.hearken.app.ui.common.Controls;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** A mode's choices and its Start button, which are held while anything is being recorded. */
final class OrderBar extends HBox {

  final Button start;
  private final FlowPane fields = new FlowPane(14, 6);

  /** {@code begin} is given the means to ask about a loud sound. */
  OrderBar(String startId, RunViewModel run, Consumer<BiConsumer<String, Runnable>> begin) {
    getStyleClass().addAll("panel", "run-controls");
    start =
        Controls.primary(
            startId, Messages.of("start"), Feather.PLAY, () -> begin.accept(this::ask));
    start.setAccessibleText(Messages.of(startId));
    start.getStyleClass().add("next");
    start.disableProperty().bind(run.active);
    fields.disableProperty().bind(run.active);
    HBox.setHgrow(fields, Priority.ALWAYS);
    setMinHeight(USE_PREF_SIZE);
    getChildren().addAll(fields, start);
  }

  void add(String captionKey, Node control) {
    fields.getChildren().add(Controls.field(Messages.of(captionKey), control));
  }

  void ask(String question, Runnable yes) {
    askIfLoud(this, question, yes);
  }

  static void askIfLoud(Node owner, String question, Runnable yes) {
    Confirmation.ask(owner, Messages.of("loud.title"), question, Messages.of("loud.go"), yes);
  }
}
