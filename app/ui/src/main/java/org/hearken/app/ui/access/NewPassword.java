package org.hearken.app.ui.access;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.PasswordField;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Controls;
import org.hearken.stimulus.text.Messages;

/** A password, typed twice. */
final class NewPassword extends VBox {
  private final PasswordField first = Form.password("new-password");
  private final PasswordField again = Form.password("new-password-again");

  NewPassword(String caption, Runnable entered) {
    super(10);
    again.setOnAction(event -> entered.run());
    first.setOnAction(event -> again.requestFocus());
    getChildren()
        .addAll(
            Controls.field(caption, first),
            Controls.field(Messages.of("password.again"), again),
            Controls.wrapped(Messages.of("password.advice"), "caption"));
  }

  /** Has the form store the password, or say that the two differ. */
  void submit(Form form, Consumer<char[]> store, Runnable done) {
    typed(form).ifPresent(typed -> form.run(() -> store.accept(typed), done));
  }

  /** Empty, with the reason shown on the form, if the two differ. */
  Optional<char[]> typed(Form form) {
    if (!first.getText().equals(again.getText())) {
      form.refuse(Messages.of("password.differ"));
      again.requestFocus();
      return Optional.empty();
    }
    return Optional.of(first.getText().toCharArray());
  }

  Node firstField() {
    return first;
  }

  /** Unlike clear(), setText also forgets what Undo would bring back. */
  void clear() {
    first.setText("");
    again.setText("");
  }
}
