package org.hearken.app.ui;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** What the window shows while it has no clinic. */
final class Splash {
  private Splash() {}

  static Node busy(String text) {
    ProgressBar progress = new ProgressBar();
    progress.setPrefWidth(220);
    progress.setAccessibleText(text);
    return centred(new Logo(56), Controls.label(text, Styles.TEXT_MUTED), progress);
  }

  static Node failed(Path folder, String why, Runnable retry, Runnable quit, List<Node> remedies) {
    HBox buttons =
        Controls.row(
            Controls.primary("retry", Messages.of("retry"), Feather.REFRESH_CW, retry),
            Controls.button("quit", Messages.of("quit"), Feather.X, quit));
    buttons.getChildren().addAll(1, remedies);
    buttons.setAlignment(Pos.CENTER);
    Notice reason = Notice.of(Notice.Kind.ERROR, why);
    reason.setId("open-failure");
    return centred(
        new Logo(56),
        Controls.label(Messages.of("openFailed"), Styles.TITLE_3),
        reason,
        Controls.wrapped(Messages.of("dataFolder", folder.toAbsolutePath()), "caption"),
        buttons);
  }

  private static Node centred(Node... children) {
    VBox box = new VBox(16, children);
    box.setAlignment(Pos.CENTER);
    box.setMaxWidth(560);
    return box;
  }
}
