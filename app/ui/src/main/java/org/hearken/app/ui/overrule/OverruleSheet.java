package org.hearken.app.ui.overrule;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.hearken.analysis.Decision;
import org.hearken.app.report.ThresholdWording;
import org.hearken.app.report.Wording;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Sheet;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.Mistake;
import org.hearken.patients.Overrule;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.text.Messages;
import org.jetbrains.annotations.ApiStatus;

/** Asks for a verdict and its reason. Esc leaves it open: that key is for stopping sound. */
@ApiStatus.Internal
public final class OverruleSheet extends VBox {

  /** Stores a verdict. The sheet closes only once it hears that its words are saved. */
  @FunctionalInterface
  public interface Saver<T> {
    void save(T verdict, String reason, Runnable saved, Consumer<String> failed);
  }

  private final OverruleViewModel model;
  private final Button yes = new Button(Messages.of("save"));

  private OverruleSheet(OverruleViewModel model) {
    this.model = model;
  }

  /** {@code automatic} says what the analysis made of the run. */
  public static void forRun(Node owner, Run run, String automatic, Saver<Decision> saver) {
    Overrule by = run.review().overrule();
    OverruleSheet sheet = new OverruleSheet(new OverruleViewModel(by == null ? "" : by.reason()));
    ObjectProperty<Decision> decision = new SimpleObjectProperty<>(run.decision());
    Node choice =
        Controls.choice("overrule-decision", List.of(Decision.values()), decision, Wording::of);
    Runnable close =
        sheet.open(
            owner,
            Messages.of("title", Wording.of(run.stimulus())),
            automatic + "\n" + Messages.of("automaticStays"),
            Controls.field(Messages.of("decision"), choice),
            choice,
            () -> {});
    sheet.yes.setOnAction(event -> sheet.model.save(decision.get(), saver, close));
  }

  /** {@code closed} runs on Cancel, or once the estimate is saved. */
  public static void forThreshold(
      Node owner,
      SessionRecord record,
      AudiogramPoint point,
      Saver<Estimate> saver,
      Runnable closed) {
    EstimateViewModel estimate = new EstimateViewModel(record, point);
    OverruleSheet sheet = new OverruleSheet(new OverruleViewModel(estimate.earlierReason()));
    Node choice =
        Controls.choice(
            "overrule-finding",
            estimate.findings(),
            estimate.finding,
            each -> Messages.of("finding." + each));
    TextField level = Controls.textField("overrule-level", estimate.level);
    level.setPrefColumnCount(5);
    Node levelField = Controls.field(Messages.of("level"), level);
    Controls.showWhile(levelField, estimate.finding.map(EstimateViewModel.Finding::hasLevel));
    Label meaning = Controls.wrapped("");
    meaning.setId("overrule-meaning");
    meaning.textProperty().bind(estimate.meaning);
    Node verdict =
        new VBox(
            8, new HBox(12, Controls.field(Messages.of("decision"), choice), levelField), meaning);
    Runnable close =
        sheet.open(
            owner,
            Messages.of("title", ThresholdWording.onScreen().name(point)),
            estimate.automatic() + "\n" + Messages.of("automaticStays"),
            verdict,
            choice,
            closed);
    sheet.yes.setOnAction(
        event ->
            estimate
                .estimate()
                .ifPresentOrElse(
                    given -> sheet.model.save(given, saver, close),
                    () -> sheet.model.fail(estimate.range())));
  }

  /** Asks how much is to be excluded, and why. */
  public static void forExclusion(Node owner, Run run, Saver<Mistake.Scope> saver) {
    forMistake(owner, run, "exclude", saver);
  }

  /** Asks how much was done on the wrong ear, and how that came about. */
  public static void forWrongEar(Node owner, Run run, Saver<Mistake.Scope> saver) {
    forMistake(owner, run, "wrongEar", saver);
  }

  private static void forMistake(Node owner, Run run, String kind, Saver<Mistake.Scope> saver) {
    OverruleSheet sheet = new OverruleSheet(new OverruleViewModel(""));
    ObjectProperty<Mistake.Scope> scope = new SimpleObjectProperty<>(Mistake.Scope.RUN);
    Node choice =
        Controls.choice(
            "mistake-scope",
            List.of(Mistake.Scope.values()),
            scope,
            each -> Messages.of("scope." + each));
    sheet.yes.setText(Messages.of(kind + ".save"));
    Runnable close =
        sheet.open(
            owner,
            Messages.of(kind + ".title", Wording.of(run.stimulus())),
            Messages.of(kind + ".text"),
            Controls.field(Messages.of("scope"), choice),
            choice,
            () -> {});
    sheet.yes.setOnAction(event -> sheet.model.save(scope.get(), saver, close));
  }

  /** Returns what closes it. */
  private Runnable open(
      Node owner, String title, String text, Node verdict, Node first, Runnable closed) {
    setId("overrule-sheet");
    setPrefWidth(560);
    yes.setId("save-overrule");
    yes.setDefaultButton(true);
    Button no = Controls.button("cancel-overrule", Messages.of("cancel"));
    Notice problem = Notice.following("overrule-problem", model.problem);
    getChildren()
        .addAll(
            Controls.wrapped(title, Styles.TITLE_4),
            Controls.wrapped(text),
            verdict,
            Controls.field(
                Messages.of("reason"), Controls.textField("overrule-reason", model.reason)),
            problem,
            Controls.row(Controls.spacer(), no, yes));
    Sheet sheet = Sheet.show(owner, this, first);
    Runnable close =
        () -> {
          sheet.close();
          closed.run();
        };
    no.setOnAction(event -> close.run());
    return close;
  }
}
