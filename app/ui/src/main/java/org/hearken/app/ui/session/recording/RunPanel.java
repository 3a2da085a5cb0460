package org.hearken.app.ui.session.recording;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hearken.analysis.DetectorKind;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.plot.WaveformStack;
import org.hearken.patients.Run;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.text.Messages;

/** The current or last run: its counts, p against sweeps, its noise and its outcome. */
final class RunPanel extends VBox {
  private static final double ONE_TRACE_HIGH = 136;

  private final ObjectProperty<RunFigures> figures = new SimpleObjectProperty<>();

  RunPanel(RunViewModel model, AddSweepsViewModel addSweeps) {
    getStyleClass().addAll("panel", "side-panel", "run-panel");
    DetectionChart chart = new DetectionChart(model.settings().maxSweeps());
    VBox.setVgrow(chart, Priority.ALWAYS);
    Label sound = text("run-sound", RunFigures::sound, "run-title");
    model.shown.subscribe(
        status -> {
          figures.set(RunFigures.of(status, model.settings()));
          chart.show(status == null ? List.of() : status.result().looks());
          Ear ear = status == null ? null : status.stimulus().ear();
          sound.pseudoClassStateChanged(PseudoClass.getPseudoClass("right"), ear == Ear.RIGHT);
          sound.pseudoClassStateChanged(PseudoClass.getPseudoClass("left"), ear == Ear.LEFT);
        });
    sound.setWrapText(true);
    sound.setMinHeight(USE_PREF_SIZE);
    HBox title = Controls.row(sound, Controls.spacer(), outcome());
    title.getStyleClass().add("run-heading");
    Label grounds = text("run-grounds", RunFigures::grounds, "caption", "grounds");
    grounds.setWrapText(true);
    grounds.setMinHeight(USE_PREF_SIZE);
    NoiseGauge gauge = new NoiseGauge();
    figures.subscribe(now -> gauge.show(now.noiseShare()));
    getChildren()
        .addAll(
            title,
            Controls.row(grounds, Controls.spacer(), addButton(addSweeps)),
            Controls.row(
                figure("accepted", RunFigures::accepted),
                figure("rejected", RunFigures::rejected),
                figure("time", RunFigures::time),
                figure("p", RunFigures::p)),
            waveform(model),
            chartHeading(model),
            chart,
            Controls.row(
                Controls.label(Messages.of("noise"), "caption"),
                Controls.spacer(),
                text("run-noise", RunFigures::noise, "noise-text")),
            gauge);
  }

  private Button addButton(AddSweepsViewModel model) {
    Button add = Controls.button("add-sweeps", Messages.of("addSweeps"));
    add.getStyleClass().add(Styles.SMALL);
    add.setMinWidth(USE_PREF_SIZE);
    add.setTooltip(new Tooltip(Messages.of("addSweeps.help")));
    add.setOnAction(event -> model.add((question, yes) -> OrderBar.askIfLoud(this, question, yes)));
    add.disableProperty().bind(model.loading);
    Controls.showWhile(add, model.offered);
    return add;
  }

  /** The other modes have the run's waveform among their results. */
  private static Node waveform(RunViewModel model) {
    WaveformStack stack = new WaveformStack();
    stack.setId("run-waveform");
    stack.setMinHeight(ONE_TRACE_HIGH);
    stack.setPrefHeight(ONE_TRACE_HIGH);
    VBox.setVgrow(stack, Priority.ALWAYS);
    Controls.showWhile(stack, model.mode.isEqualTo(Mode.AUDIOGRAM));
    model.shown.subscribe(
        run -> {
          if (run == null || model.mode.get() != Mode.AUDIOGRAM) {
            stack.show(List.of(), null);
          } else {
            Run saved = run.saved();
            stack.show(
                saved == null ? List.of() : List.of(saved),
                saved == null ? new WaveformStack.Live(run.stimulus(), run.result()) : null);
          }
        });
    return stack;
  }

  private static HBox chartHeading(RunViewModel model) {
    Label template = EegPanel.key(Messages.of("chart.template"), "key-template");
    Controls.showWhile(
        template,
        model
            .shown
            .map(RunPanel::guided)
            .orElse(model.settings().detector() == DetectorKind.GUIDED));
    HBox heading =
        Controls.row(
            EegPanel.key(Messages.of("chart.hotelling"), "key-hotelling"),
            template,
            Controls.spacer(),
            EegPanel.key(Messages.of("chart.boundary"), "key-boundary"));
    heading.getStyleClass().add("chart-heading");
    return heading;
  }

  private static boolean guided(ShownRun run) {
    return run.settings().detector() == DetectorKind.GUIDED;
  }

  private Label outcome() {
    Label badge = text("run-outcome", RunFigures::outcome);
    badge.setMinWidth(USE_PREF_SIZE);
    badge.visibleProperty().bind(badge.textProperty().isNotEmpty());
    figures
        .map(RunFigures::tone)
        .subscribe(tone -> badge.getStyleClass().setAll("label", "badge", "outcome-badge", tone));
    return badge;
  }

  private VBox figure(String name, Function<RunFigures, String> value) {
    Label caption = Controls.label(Messages.of("figure." + name), "caption");
    Label number = text("run-" + name, value, "figure");
    caption.setLabelFor(number);
    VBox figure = new VBox(number, caption);

    figure.setMinWidth(USE_COMPUTED_SIZE);
    number.setMinWidth(USE_PREF_SIZE);
    HBox.setHgrow(figure, Priority.ALWAYS);
    return figure;
  }

  private Label text(String id, Function<RunFigures, String> part, String... styleClasses) {
    Label label = Controls.label("", styleClasses);
    label.setId(id);
    label.textProperty().bind(figures.map(part));
    return label;
  }
}
