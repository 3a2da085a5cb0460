package org.hearken.app.ui.review;

import static org.hearken.app.ui.review.ReviewViewModel.TEXT;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.hearken.analysis.Decision;
import org.hearken.app.report.Wording;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Sheet;
import org.hearken.app.ui.plot.Series;
import org.hearken.patients.Run;
import org.hearken.patients.Threshold;

/** Asks for a verdict and its reason. Esc leaves it open: that key is for stopping sound. */
final class OverruleSheet extends VBox {
  private final OverruleViewModel model = new OverruleViewModel();

  private OverruleSheet() {}

  static void forRun(Node owner, Run run, Results results) {
    OverruleSheet sheet = new OverruleSheet();
    Optional.ofNullable(run.review().overrule())
        .ifPresent(by -> sheet.model.reason.set(by.reason()));
    ObjectProperty<Decision> decision = new SimpleObjectProperty<>(run.decision());
    Node choice =
        Controls.choice("overrule-decision", List.of(Decision.values()), decision, Wording::of);
    sheet.open(
        owner,
        Wording.of(run.stimulus()),
        Phrases.automatic(run),
        Controls.field(TEXT.get("yourDecision"), choice),
        choice,
        outcome ->
            sheet
                .model
                .checkedReason()
                .ifPresent(why -> results.overrule(run, decision.get(), why, outcome)));
  }

  static void forThreshold(Node owner, Threshold threshold, Results results) {
    OverruleSheet sheet = new OverruleSheet();
    OverruleViewModel model = sheet.model;
    model.startFrom(threshold);
    Node choice =
        Controls.choice(
            "overrule-finding",
            List.of(OverruleViewModel.Finding.values()),
            model.finding,
            finding -> TEXT.get("finding." + finding));
    sheet.open(
        owner,
        Series.of(threshold.point()).heading(),
        Phrases.automatic(threshold),
        new HBox(
            12,
            Controls.field(TEXT.get("yourDecision"), choice),
            sheet.level("measured", model.measured, OverruleViewModel.Finding.THRESHOLD),
            sheet.level("corrected", model.corrected, OverruleViewModel.Finding.THRESHOLD),
            sheet.level("loudest", model.loudest, OverruleViewModel.Finding.NO_RESPONSE)),
        choice,
        outcome ->
            model
                .checkedEstimate()
                .ifPresent(
                    estimate ->
                        model
                            .checkedReason()
                            .ifPresent(
                                why -> results.overrule(threshold, estimate, why, outcome))));
  }

  private Node level(String name, StringProperty typed, OverruleViewModel.Finding belongsTo) {
    TextField input = Controls.textField("overrule-" + name, typed);
    input.setPrefColumnCount(5);
    Node field = Controls.field(TEXT.get(name + "Field"), input);
    Controls.showWhile(field, model.finding.isEqualTo(belongsTo));
    return field;
  }

  private void open(
      Node owner,
      String what,
      String automatic,
      Node verdict,
      Node first,
      Consumer<Results.Outcome> save) {
    setId("overrule-sheet");
    setPrefWidth(560);
    Button yes = new Button(TEXT.get("overruleNow"));
    yes.setId("save-overrule");
    yes.setDefaultButton(true);
    Button no = new Button(TEXT.get("cancel"));
    no.setId("cancel-overrule");
    getChildren()
        .addAll(
            Controls.wrapped(TEXT.get("overruleTitle", what), Styles.TITLE_4),
            Controls.wrapped(automatic + "\n" + TEXT.get("automaticStays")),
            verdict,
            Controls.field(TEXT.get("reason"), Controls.textField("overrule-reason", model.reason)),
            Notice.following(model.message),
            Controls.row(Controls.spacer(), no, yes));
    Sheet sheet = Sheet.show(owner, this, first);
    no.setOnAction(event -> sheet.close());
    yes.setOnAction(
        event ->
            save.accept(
                new Results.Outcome(
                    sheet::close, why -> model.message.set(Notice.Message.error(why)))));
  }
}
