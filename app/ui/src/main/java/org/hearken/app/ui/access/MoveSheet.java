package org.hearken.app.ui.access;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Sheet;
import org.hearken.patients.Server;
import org.hearken.patients.ServerLogin;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** Covers the window during a move to a server, since nothing can be saved meanwhile. */
final class MoveSheet extends VBox {
  private final ProgressBar bar = new ProgressBar(0);
  private final Notice outcome = Notice.of(Notice.Kind.INFO, Messages.of("move.working"));
  private final Button next =
      Controls.primary(
          "moved",
          Messages.of("move.done"),
          Feather.LOG_IN,
          () -> fireEvent(new Event(ServerPage.MOVED)));
  private int percent;

  private MoveSheet() {
    setPrefWidth(520);
    bar.setMaxWidth(Double.MAX_VALUE);
    bar.setAccessibleText(Messages.of("working"));
    outcome.setId("move-outcome");
    next.setDisable(true);
    getChildren()
        .addAll(
            Controls.label(Messages.of("move.title"), Styles.TITLE_4),
            bar,
            outcome,
            Controls.row(Controls.spacer(), next));
  }

  static void move(
      Node owner, Server server, ServerLogin login, Path folder, Consumer<String> failed) {
    MoveSheet content = new MoveSheet();
    Sheet sheet = Sheet.show(owner, content, content.bar);
    Background.SHARED.call(
        () -> server.move(login, folder, content::reached),
        content::finished,
        why -> {
          sheet.close();
          failed.accept(why);
        });
  }

  /** Called for every file, on the thread that moves. */
  private void reached(double fraction) {
    if ((int) (fraction * 100) > percent) {
      percent = (int) (fraction * 100);
      Platform.runLater(() -> bar.setProgress(fraction));
    }
  }

  private void finished(Server.Moved moved) {
    outcome.show(Notice.Kind.SUCCESS, Messages.of("move.moved", moved.rows(), moved.files()));
    next.setDisable(false);
    next.requestFocus();
  }
}
