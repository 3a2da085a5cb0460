package org.hearken.app.ui.session.impedance;

import atlantafx.base.theme.Styles;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hearken.app.report.Wording;
import org.hearken.app.ui.common.Confirmation;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.session.parts.InitialFocus;
import org.hearken.patients.Impedances;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** The Impedance step. */
public final class ImpedanceView extends VBox {

  public ImpedanceView(ImpedanceViewModel model) {
    getStyleClass().add("step");
    Notice advice = Notice.following("impedance-advice", model.advice);
    HeadDiagram head = new HeadDiagram();
    model.readings.subscribe(head::show);
    VBox diagram = Controls.card(head);
    diagram.setAlignment(Pos.CENTER);
    HBox.setHgrow(diagram, Priority.ALWAYS);
    HBox body = new HBox(10, diagram, sidePanel(model));
    VBox.setVgrow(body, Priority.ALWAYS);
    getChildren().addAll(advice, body);
  }

  private VBox sidePanel(ImpedanceViewModel model) {
    VBox panel = Controls.card(Controls.label(Messages.of("key"), Styles.TITLE_4));
    panel.getStyleClass().add("side-panel");
    panel
        .getChildren()
        .addAll(
            key(Impedances.Verdict.GOOD, Styles.SUCCESS),
            key(Impedances.Verdict.ACCEPTABLE, Styles.WARNING),
            key(Impedances.Verdict.POOR, Styles.DANGER),
            Controls.wrapped(Messages.of("key.tip"), Styles.TEXT_MUTED),
            Controls.spacer());
    model.simulated().ifPresent(unit -> panel.getChildren().add(new DemoContacts(unit)));
    panel.getChildren().addAll(measureButton(model), continueButton(model));
    return panel;
  }

  private static HBox key(Impedances.Verdict verdict, String colour) {
    Label badge = Controls.badge(Wording.of(verdict), colour);
    badge.setPrefWidth(100);
    badge.setAlignment(Pos.CENTER);
    return Controls.row(badge, Controls.wrapped(Messages.of("key." + verdict)));
  }

  private static Button measureButton(ImpedanceViewModel model) {
    Button measure =
        Controls.primary(
            "measure-again", Messages.of("measure"), Feather.REFRESH_CW, model::measure);
    Controls.showWhile(measure, model.measuring.not());
    return wide(measure);
  }

  private Button continueButton(ImpedanceViewModel model) {
    Button next =
        Controls.primary(
            "accept-impedances",
            Messages.of("continue"),
            Feather.ARROW_RIGHT,
            () ->
                model.proceed(
                    (question, yes) ->
                        Confirmation.ask(
                            this,
                            Messages.of("poor.title"),
                            question,
                            Messages.of("poor.go"),
                            yes)));
    next.setContentDisplay(ContentDisplay.RIGHT);
    next.disableProperty().bind(model.readings.isNull().or(model.saving));
    next.disableProperty().addListener((unused, was, off) -> InitialFocus.give(next));
    Controls.showWhile(next, model.measuring);
    return wide(next);
  }

  private static Button wide(Button button) {
    button.getStyleClass().add("next");
    button.setMaxWidth(Double.MAX_VALUE);
    button.visibleProperty().addListener((unused, was, shown) -> InitialFocus.give(button));
    return button;
  }
}
