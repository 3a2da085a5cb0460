package org.hearken.app.ui.access;

import java.util.Optional;
import javafx.scene.control.PasswordField;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.patients.RecordsException;
import org.hearken.patients.Server;
import org.hearken.patients.ServerLogin;
import org.hearken.stimulus.text.Messages;

/** The address, user and password of a PostgreSQL server. */
final class LoginFields extends VBox {
  private final TextField url = Form.text("server-url");
  private final TextField user = Form.text("server-user");
  private final PasswordField password = Form.password("server-password");

  LoginFields() {
    super(10);
    url.setPromptText(Messages.of("server.urlExample"));
    VBox who = Controls.field(Messages.of("server.user"), user);
    VBox secret = Controls.field(Messages.of("server.password"), password);
    who.setPrefWidth(1);
    secret.setPrefWidth(1);
    getChildren().addAll(Controls.field(Messages.of("server.url"), url), new HBox(16, who, secret));
  }

  void show(Server.Address address) {
    url.setText(address.url());
    user.setText(address.user());
  }

  void clearPassword() {
    password.setText("");
  }

  /** Empty once the form has said what is wrong. */
  Optional<ServerLogin> typed(Form form) {
    try {
      return Optional.of(new ServerLogin(url.getText(), user.getText(), password.getText()));
    } catch (RecordsException e) {
      form.refuse(Background.messageOf(e));
      return Optional.empty();
    }
  }
}
