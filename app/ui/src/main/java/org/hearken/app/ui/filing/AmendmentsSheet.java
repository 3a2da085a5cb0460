package org.hearken.app.ui.filing;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.hearken.app.report.AmendmentWording;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Dates;
import org.hearken.app.ui.common.Sheet;
import org.hearken.patients.Amendment;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.text.Messages;

/** All that has changed since a session was signed. */
final class AmendmentsSheet {
  private AmendmentsSheet() {}

  static void show(Node owner, SessionRecord record) {
    AmendmentWording wording = AmendmentWording.onScreen(record);
    VBox list = new VBox(12);
    list.setId("amendment-list");
    for (Amendment amendment : record.amendments()) {
      VBox one =
          new VBox(
              2,
              Controls.wrapped(
                  Messages.of(
                      "amendmentHeading",
                      Dates.dateAndTime(amendment.at()),
                      amendment.author().name(),
                      amendment.reason()),
                  Styles.TEXT_BOLD));
      wording.of(amendment).forEach(line -> one.getChildren().add(Controls.wrapped(line)));
      list.getChildren().add(one);
    }
    ScrollPane scroll = new ScrollPane(list);
    scroll.setFitToWidth(true);
    scroll.setPrefViewportHeight(280);
    Button close = Controls.button("close-amendments", Messages.of("close"));
    VBox content =
        new VBox(
            Controls.label(Messages.of("amendmentsTitle"), Styles.TITLE_4),
            scroll,
            Controls.row(Controls.spacer(), close));
    content.setPrefWidth(640);
    Sheet sheet = Sheet.show(owner, content, close);
    sheet.cancelWith(close);
  }
}
