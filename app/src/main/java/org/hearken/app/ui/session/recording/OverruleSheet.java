package org.hearken.app.ui.session.recording;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Sheet;
import org.hearken.app.ui.common.Texts;
import org.hearken.app.ui.session.parts.Segments;
import org.hearken.app.ui.session.parts.SessionStyle;

/** Asks for the audiologist's own estimate of a point, and why. */
final class OverruleSheet {
  private static final Texts TEXT = Texts.of(OverruleSheet.class);

  private OverruleSheet() {}

  /** {@code goOn} runs on Cancel or once it is saved, but not on Esc, which ends a test. */
  static void show(Node owner, OverruleViewModel model, Runnable goOn) {
    Node verdict =
        Segments.of(
            "verdict",
            List.of(OverruleViewModel.Verdict.values()),
            model.verdict,
            each -> TEXT.get("verdict." + each));
    LevelBox level = new LevelBox("overrule-level", model.level);
    level.disableProperty().bind(model.verdict.isEqualTo(OverruleViewModel.Verdict.UNSURE));
    Label meaning = Controls.wrapped("", "caption");
    meaning.textProperty().bind(model.meaning);
    TextField reason = Controls.textField("overrule-reason", model.reason);
    Notice problem = Notice.following(model.problem);
    problem.setId("overrule-problem");
    Button cancel = new Button(TEXT.get("cancel"));
    cancel.setId("cancel");
    Button save = new Button(TEXT.get("overrule.save"));
    save.setId("save-overrule");
    save.getStyleClass().add(Styles.ACCENT);
    VBox content =
        new VBox(
            Controls.label(TEXT.get("overrule.title", model.row.name()), Styles.TITLE_4),
            Controls.wrapped(model.automatic()),
            Controls.row(
                Controls.field(TEXT.get("overrule.verdict"), verdict),
                Controls.field(TEXT.get("level"), level)),
            meaning,
            Controls.field(TEXT.get("overrule.reason"), reason),
            problem,
            Controls.row(Controls.spacer(), cancel, save));
    content.getStyleClass().add("session");
    content.getStylesheets().add(SessionStyle.URL);
    content.setPrefWidth(520);
    Sheet sheet = Sheet.show(owner, content, level.field);
    sheet.onEscape(sheet::close);
    Runnable leave =
        () -> {
          sheet.close();
          goOn.run();
        };
    cancel.setOnAction(event -> leave.run());
    save.setOnAction(event -> model.save(leave));
    reason.setOnAction(event -> save.fire());
  }
}
