package org.hearken.app.ui.access;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import javafx.application.Platform;
import javafx.scene.layout.StackPane;
import org.hearken.app.ui.common.Controls;
import org.hearken.patients.DataFolders;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** Points this workstation at the shared folder of a clinic that is on a server. */
public final class JoinView extends StackPane {
  private final Form form = new Form("join-notice");
  private final SharedFolderField folder = new SharedFolderField(this::join);
  private final Path dataFolder;
  private final Runnable joined;

  public JoinView(Path dataFolder, Runnable joined, Runnable back) {
    this.dataFolder = dataFolder;
    this.joined = joined;
    getChildren()
        .add(
            Form.panel(
                620,
                Controls.label(Messages.of("join.title"), Styles.TITLE_3),
                Controls.wrapped(Messages.of("join.text"), Styles.TEXT_MUTED),
                folder,
                form.notice,
                Controls.row(
                    Controls.primary("join", Messages.of("join"), Feather.LINK, this::join),
                    form.progress(),
                    Controls.spacer(),
                    Form.link("back", Messages.of("back"), back))));
    Platform.runLater(folder::focus);
  }

  private void join() {
    folder
        .typed(form)
        .ifPresent(shared -> form.run(() -> DataFolders.join(dataFolder, shared), joined));
  }
}
