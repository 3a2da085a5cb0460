package org.hearken.app.ui.access;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;
import org.hearken.app.ui.common.Controls;
import org.hearken.patients.access.Access;
import org.hearken.patients.access.KeyRing;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** Lets the holder of the recovery key in, as an administrator with a new password. */
final class ForgottenPasswordView extends StackPane {
  private final Form form = new Form("recover-notice");
  private final TextField key = Form.text("typed-recovery-key");
  private final TextField name = Form.text("operator-name");
  private final NewPassword password = new NewPassword(Messages.of("password.new"), this::recover);
  private final Supplier<KeyRing> keys;
  private final Consumer<Access> admitted;

  ForgottenPasswordView(
      String typedName, Supplier<KeyRing> keys, Consumer<Access> admitted, Runnable back) {
    this.keys = keys;
    this.admitted = admitted;
    name.setText(typedName);
    getChildren()
        .add(
            Form.panel(
                560,
                Controls.label(Messages.of("recover.title"), Styles.TITLE_3),
                Controls.wrapped(Messages.of("recover.text"), Styles.TEXT_MUTED),
                Controls.field(Messages.of("key"), key),
                Controls.field(Messages.of("first.name"), name),
                password,
                form.notice,
                Controls.row(
                    Controls.primary("recover", Messages.of("recover"), Feather.KEY, this::recover),
                    Controls.button("back", Messages.of("back"), Feather.ARROW_LEFT, back),
                    form.progress())));
    Platform.runLater(key::requestFocus);
  }

  private void recover() {
    String typedKey = key.getText();
    String typedName = name.getText();
    password
        .typed(form)
        .ifPresent(
            typed -> form.submit(() -> keys.get().recover(typedKey, typedName, typed), admitted));
  }
}
