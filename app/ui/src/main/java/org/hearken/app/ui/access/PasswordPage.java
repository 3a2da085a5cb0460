package org.hearken.app.ui.access;

import atlantafx.base.theme.Styles;
import javafx.scene.control.PasswordField;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Controls;
import org.hearken.patients.access.KeyRing;
import org.hearken.patients.access.Operator;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/**
 * Changes one's own password. It asks for the old one, since the window may have been left open.
 */
public final class PasswordPage extends VBox {
  private final Form form = new Form("password-notice");
  private final PasswordField current = Form.password("current-password");
  private final NewPassword password = new NewPassword(Messages.of("password.new"), this::change);
  private final SignedIn signedIn;

  public PasswordPage(SignedIn signedIn) {
    this.signedIn = signedIn;
    getChildren()
        .add(
            Form.panel(
                560,
                Controls.wrapped(
                    Messages.of("password.of", signedIn.access().operator().name()),
                    Styles.TEXT_BOLD),
                Controls.field(Messages.of("password.current"), current),
                password,
                Controls.row(
                    Controls.primary(
                        "change-password",
                        Messages.of("password.change"),
                        Feather.KEY,
                        this::change),
                    form.progress()),
                form.notice));
  }

  private void change() {
    Operator me = signedIn.access().operator();
    char[] old = current.getText().toCharArray();
    password.submit(
        form,
        typed -> {
          KeyRing keys = signedIn.keys();
          keys.setPassword(keys.signIn(me.name(), old), me.id(), typed);
        },
        () -> {
          current.setText("");
          password.clear();
          form.confirm(Messages.of("password.changed"));
        });
  }
}
