package org.hearken.app.ui.access;

import java.nio.file.Path;
import javafx.application.Platform;
import javafx.scene.control.Button;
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
    Button join = Controls.primary("join", Messages.of("join"), Feather.LINK, this::join);
    getChildren().add(form.step(620, "join.title", "join.text", folder, join, back));
    Platform.runLater(folder::focus);
  }

  private void join() {
    folder
        .typed(form)
        .ifPresent(shared -> form.run(() -> DataFolders.join(dataFolder, shared), joined));
  }
}
