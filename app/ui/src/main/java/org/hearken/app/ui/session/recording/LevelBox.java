package org.hearken.app.ui.session.recording;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.hearken.app.ui.common.Controls;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** A box for a level, which its two buttons and the arrow keys move by 5 dB. */
final class LevelBox extends HBox {
  private static final int STEP_DB = 5;

  final TextField field;

  LevelBox(String id, TypedLevel level) {
    field = Controls.textField(id, level.text);
    field.accessibleTextProperty().bind(accessibleTextProperty());
    field.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.UP || key.getCode() == KeyCode.DOWN) {
            level.step(key.getCode() == KeyCode.UP ? STEP_DB : -STEP_DB);
            key.consume();
          }
        });
    field.getStyleClass().addAll(Styles.CENTER_PILL, "level-field");
    getChildren()
        .addAll(
            stepper(id, "down", Feather.MINUS, Styles.LEFT_PILL, () -> level.step(-STEP_DB)),
            field,
            stepper(id, "up", Feather.PLUS, Styles.RIGHT_PILL, () -> level.step(STEP_DB)));
  }

  private static Button stepper(String id, String way, Feather icon, String pill, Runnable step) {
    Button button = Controls.button(id + "-" + way, "", icon, step);
    button.setAccessibleText(Messages.of("level-" + way, STEP_DB));
    button.setFocusTraversable(false);
    button.setMaxHeight(Double.MAX_VALUE);
    button.getStyleClass().addAll(Styles.BUTTON_ICON, pill);
    return button;
  }
}
