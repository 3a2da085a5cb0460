package org.hearken.app.ui.common;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.hearken.stimulus.text.Messages;

/** A question before something that is loud or cannot be undone. Cancel has the focus. */
public final class Confirmation {
  private Confirmation() {}

  /** Runs {@code confirmed} only if the operator presses the button named {@code action}. */
  public static void ask(
      Node owner, String title, String explanation, String action, Runnable confirmed) {
    Button yes = Controls.button("confirm", action);
    yes.getStyleClass().add(Styles.DANGER);
    Button no = Controls.button("cancel", Messages.of("cancel"));
    VBox content =
        new VBox(
            Controls.label(title, Styles.TITLE_4),
            Controls.wrapped(explanation),
            Controls.row(Controls.spacer(), no, yes));
    content.setPrefWidth(480);
    Sheet sheet = Sheet.show(owner, content, no);
    no.setAccessibleHelp(title + " " + explanation);
    sheet.cancelWith(no);
    yes.setOnAction(
        event -> {
          sheet.close();
          confirmed.run();
        });
  }
}
