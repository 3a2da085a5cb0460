package org.hearken.app.ui.access;

import java.nio.file.Path;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import org.hearken.app.ui.common.Controls;
import org.hearken.patients.Server;
import org.hearken.patients.access.Access;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** Mends the server's address or password, when the stored ones no longer open the records. */
public final class ServerLoginView extends StackPane {
  private final Form form = new Form("server-notice");
  private final LoginFields fields = new LoginFields();

  public ServerLoginView(Path dataFolder, Access access, Runnable changed, Runnable back) {
    Runnable save =
        () ->
            fields
                .typed(form)
                .ifPresent(
                    login ->
                        form.run(() -> Server.changeLogin(dataFolder, access, login), changed));
    Button button = Controls.primary("save-login", Messages.of("server.save"), Feather.CHECK, save);
    getChildren().add(form.step(740, "server.login", "server.loginUse", fields, button, back));
    form.submit(() -> Server.address(dataFolder, access), fields::show);
  }
}
