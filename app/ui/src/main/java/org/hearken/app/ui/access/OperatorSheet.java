package org.hearken.app.ui.access;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Sheet;
import org.hearken.patients.access.Access;
import org.hearken.patients.access.Operator;
import org.hearken.patients.access.Role;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Asks for a new operator, or for a new password for one who has forgotten theirs. */
final class OperatorSheet {
  private final Form form = new Form("operator-notice");
  private final TextField name = Form.text("operator-name");
  private final ObjectProperty<Role> role = new SimpleObjectProperty<>(Role.AUDIOLOGIST);
  private final NewPassword password = new NewPassword(Messages.of("password.new"), this::save);
  private final SignedIn signedIn;
  private final @Nullable Operator existing;
  private final Runnable saved;
  private @Nullable Sheet sheet;

  OperatorSheet(SignedIn signedIn, @Nullable Operator existing, Runnable saved) {
    this.signedIn = signedIn;
    this.existing = existing;
    this.saved = saved;
  }

  void show(Node owner) {
    String title =
        existing == null
            ? Messages.of("operators.new")
            : Messages.of("password.of", existing.name());
    VBox content = new VBox(Controls.wrapped(title, Styles.TITLE_4));
    if (existing == null) {
      content
          .getChildren()
          .addAll(
              Controls.field(Messages.of("name"), name),
              Controls.field(
                  Messages.of("role"),
                  Controls.choice(
                      "role", List.of(Role.values()), role, one -> Messages.of("role." + one))));
    }
    content
        .getChildren()
        .addAll(
            password,
            form.notice,
            Controls.row(
                form.progress(),
                Controls.spacer(),
                Controls.button("cancel", Messages.of("cancel"), Feather.X, this::close),
                Controls.primary("save-operator", Messages.of("save"), Feather.CHECK, this::save)));
    content.setPrefWidth(480);
    sheet = Sheet.show(owner, content, existing == null ? name : password.firstField());
    sheet.onEscape(this::close);
  }

  private void save() {
    Access as = signedIn.access();
    String typedName = name.getText();
    Role chosen = role.get();
    password.submit(
        form,
        typed -> {
          if (existing == null) {
            signedIn.keys().add(as, typedName, chosen, typed);
          } else {
            signedIn.keys().setPassword(as, existing.id(), typed);
          }
        },
        () -> {
          close();
          saved.run();
        });
  }

  private void close() {
    if (sheet != null) {
      sheet.close();
    }
  }
}
