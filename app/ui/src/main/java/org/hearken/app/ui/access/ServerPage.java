package org.hearken.app.ui.access;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Confirmation;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.Records;
import org.hearken.patients.Server;
import org.hearken.patients.ServerLogin;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** For administrators: moves the clinic to a server, or shows the one that it is on. */
public final class ServerPage extends VBox {
  /** Tells the window that the records it has open are no longer the clinic's. */
  public static final EventType<Event> MOVED = new EventType<>(Event.ANY, "CLINIC_MOVED");

  private static final double WIDTH = 820;

  private final Form form = new Form("server-notice");
  private final LoginFields fields = new LoginFields();
  private final SharedFolderField folder = new SharedFolderField(this::askToMove);
  private final Notice connection = new Notice();
  private final Records records;

  public ServerPage(Records records) {
    this.records = records;
    getChildren().add(records.server().used() ? inUse() : offer());
  }

  private Node offer() {
    return Form.panel(
        WIDTH,
        Controls.label(Messages.of("move.heading"), Styles.TEXT_BOLD),
        Controls.wrapped(Messages.of("move.text"), Styles.TEXT_MUTED),
        fields,
        folder,
        Controls.primary("move-clinic", Messages.of("move"), Feather.SERVER, this::askToMove),
        form.notice);
  }

  private Node inUse() {
    TextField shared = Form.text("shared-folder");
    shared.setText(records.clinicFolder().toString());
    shared.setEditable(false);
    connection.setId("server-connection");
    Background.SHARED.call(
        () -> records.server().inUse().orElseThrow(),
        this::show,
        why -> connection.show(Notice.Kind.ERROR, why));
    return Form.panel(
        WIDTH,
        connection,
        Controls.field(Messages.of("server.folder"), shared),
        Controls.wrapped(Messages.of("server.howToJoin"), Styles.TEXT_MUTED),
        Controls.label(Messages.of("server.login"), Styles.TEXT_BOLD),
        fields,
        Controls.row(
            Controls.button(
                "save-login", Messages.of("server.save"), Feather.CHECK, this::saveLogin),
            form.progress()),
        form.notice);
  }

  private void show(Server.InUse server) {
    fields.show(new Server.Address(server.url(), server.user()));
    connection.show(
        server.tls() ? Notice.Kind.SUCCESS : Notice.Kind.WARNING,
        Messages.of(server.tls() ? "server.tls" : "server.noTls"));
  }

  private void askToMove() {
    form.notice.clear();
    fields
        .typed(form)
        .ifPresent(login -> folder.typed(form).ifPresent(shared -> confirm(login, shared)));
  }

  private void confirm(ServerLogin login, Path shared) {
    Confirmation.ask(
        this,
        Messages.of("move.ask"),
        Messages.of("move.askText"),
        Messages.of("move.confirm"),
        () -> MoveSheet.move(this, records.server(), login, shared, form::refuse));
  }

  private void saveLogin() {
    fields
        .typed(form)
        .ifPresent(
            login ->
                form.run(
                    () -> records.server().changeLogin(login),
                    () -> {
                      fields.clearPassword();
                      form.confirm(Messages.of("server.saved"));
                    }));
  }
}
