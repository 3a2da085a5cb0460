package org.hearken.app.ui.session.recording;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import atlantafx.base.theme.Styles;
import org.hearken.app.ui.common.Controls;
import java.util.List;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.session.parts.Segments;
import org.hearken.app.ui.session.parts.SessionStyle;
import org.hearken.app.ui.common.Sheet;
import org.hearken.app.ui.common.Texts;
/** Asks for the audiologist's own estimate of a point, and why. */
final class OverruleSheet {
  private static final Texts TEXT = Texts.of(OverruleSheet.class);

  private OverruleSheet() {}

  static void show(Node owner, OverruleViewModel model) {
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
            Controls.wrapped(TEXT.get("overrule.text")),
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
    cancel.setOnAction(event -> sheet.close());
    save.setOnAction(event -> model.save(sheet::close));
    reason.setOnAction(event -> save.fire());
  }
}
