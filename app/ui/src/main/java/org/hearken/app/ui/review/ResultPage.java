package org.hearken.app.ui.review;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Controls;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** One way of looking at a session: a picture, and the figures that go beside it. */
abstract class ResultPage {
  final VBox picture = new VBox(6);
  final VBox figures = new VBox(8);

  /** A button that acts on the chosen row of a page's table. */
  static <T> Button action(
      String id,
      String key,
      Feather icon,
      ObservableValue<@Nullable T> chosen,
      Consumer<T> onChosen) {
    Button button =
        Controls.button(
            id,
            Messages.of(key),
            icon,
            () -> Optional.ofNullable(chosen.getValue()).ifPresent(onChosen));
    button.getStyleClass().add(Styles.SMALL);
    return button;
  }
}
