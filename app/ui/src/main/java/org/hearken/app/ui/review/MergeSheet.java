package org.hearken.app.ui.review;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.hearken.app.report.Wording;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Dates;
import org.hearken.app.ui.common.Sheet;
import org.hearken.patients.Run;
import org.hearken.stimulus.text.Messages;

/** Asks which repeats of a stimulus to show as one. */
final class MergeSheet {
  private MergeSheet() {}

  static void show(Node owner, List<Run> repeats, Consumer<List<Run>> merge) {
    List<Run> ticked = new ArrayList<>(repeats);
    Button yes = Controls.button("confirm-merge", Messages.of("mergeNow"));
    yes.setDefaultButton(true);
    Button no = Controls.button("cancel-merge", Messages.of("cancel"));
    VBox choices = new VBox(8);
    for (Run run : repeats) {
      CheckBox box =
          new CheckBox(
              Messages.of(
                  "repeat",
                  Dates.dateAndTime(run.startedAt()),
                  ReviewWording.outcome(run),
                  run.result().accepted(),
                  ReviewWording.noise(run.result()),
                  Wording.of(run.state())));
      box.setSelected(true);
      box.setOnAction(
          event -> {
            ticked.remove(run);
            if (box.isSelected()) {
              ticked.add(run);
            }
            yes.setDisable(ticked.size() < 2);
          });
      choices.getChildren().add(box);
    }
    VBox content =
        new VBox(
            Controls.label(
                Messages.of("mergeTitle", Wording.of(repeats.get(0).stimulus())), Styles.TITLE_4),
            Controls.wrapped(Messages.of("mergeText")),
            choices,
            Controls.row(Controls.spacer(), no, yes));
    content.setPrefWidth(560);
    Sheet sheet = Sheet.show(owner, content, yes);
    sheet.cancelWith(no);
    yes.setOnAction(
        event -> {
          sheet.close();
          merge.accept(ticked);
        });
  }
}
