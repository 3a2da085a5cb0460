package org.hearken.app.ui.access;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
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
    getChildren()
        .add(
            Form.panel(
                740,
                Controls.label(Messages.of("server.login"), Styles.TITLE_3),
                Controls.wrapped(Messages.of("server.loginUse"), Styles.TEXT_MUTED),
                fields,
                form.notice,
                Controls.row(
                    Controls.primary("save-login", Messages.of("server.save"), Feather.CHECK, save),
                    form.progress(),
                    Controls.spacer(),
                    Form.link("back", Messages.of("back"), back))));
    form.submit(() -> Server.address(dataFolder, access), fields::show);
  }
}
