package org.hearken.app.ui.selftest;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.hearken.app.selftest.SelfTestResult;
import org.hearken.app.selftest.StepOutcome;
import org.hearken.app.selftest.TestStep;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.PageTabs;
import org.hearken.app.ui.common.SaveChooser;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** The self-test, a step at a time: what to plug in, a button to run it, and what it found. */
final class SelfTestView extends VBox {
  private final SelfTestViewModel model;
  private final StackPane found = new StackPane();
  private final Map<TestStep, ToggleButton> tabs = new EnumMap<>(TestStep.class);
  private final Label overall = Controls.label("");

  SelfTestView(SelfTestViewModel model) {
    super(12);
    this.model = model;
    setId("self-test");
    Label instruction = Controls.wrapped("");
    instruction.setId("self-test-instruction");
    instruction.textProperty().bind(model.step.map(TestStep::instruction));
    VBox.setVgrow(found, Priority.ALWAYS);
    found.setAlignment(Pos.TOP_LEFT);
    overall.setId("self-test-verdict");
    Notice message = Notice.following("self-test-message", model.message);
    getChildren().addAll(bench(), steps(), instruction, found, message, buttons());
    model.step.addListener((unused, old, now) -> show());
    model.outcomes.addListener((InvalidationListener) unused -> show());
    show();
  }

  private Node bench() {
    CheckBox nobody =
        Controls.tick("nobody-connected", Messages.of("nobody"), model.nobodyConnected);
    HBox row = Controls.row(nobody, Controls.spacer());
    if (model.device.simulated()) {
      ComboBox<DemoFault> fault =
          Controls.choice(
              "demo-fault",
              List.of(DemoFault.values()),
              model.fault,
              one -> Messages.of("fault." + one));
      fault.setAccessibleText(Messages.of("fault"));
      row.getChildren()
          .addAll(
              Controls.badge(Messages.of("simulated"), Styles.WARNING),
              Controls.label(Messages.of("fault")),
              fault);
    } else {
      TextField attenuator = Controls.textField("attenuator", model.attenuatorUv);
      attenuator.setPrefColumnCount(5);
      attenuator.setAccessibleText(Messages.of("attenuator"));
      row.getChildren().addAll(Controls.label(Messages.of("attenuator")), attenuator);
    }
    row.disableProperty().bind(model.running);
    return row;
  }

  private Node steps() {
    PageTabs strip = new PageTabs();
    strip.setAlignment(Pos.CENTER_LEFT);
    for (TestStep step : TestStep.values()) {
      int number = tabs.size() + 1;
      tabs.put(
          step,
          strip.add(
              "self-test-step-" + number,
              Messages.of("step", number, step.title()),
              () -> model.step.set(step)));
    }
    strip.disableProperty().bind(model.running);
    return strip;
  }

  private Node buttons() {
    Button run =
        Controls.startStop(
            "run-step",
            model.running,
            Messages.of("run"),
            model::run,
            Messages.of("stop"),
            model::stop);
    Button next =
        Controls.button("next-step", Messages.of("next"), Feather.ARROW_RIGHT, model::next);
    next.disableProperty()
        .bind(model.running.or(model.step.isEqualTo(TestStep.ARTIFICIAL_PATIENT)));
    ProgressBar progress = new ProgressBar();
    progress.setAccessibleText(Messages.of("progress"));
    progress.progressProperty().bind(model.progress);
    Controls.showWhile(progress, model.running);
    Button save =
        Controls.button(
            "save-self-test",
            Messages.of("save"),
            Feather.FILE_TEXT,
            () ->
                SaveChooser.ask(
                    this,
                    Messages.of("fileName", LocalDate.now(ZoneId.systemDefault()).toString()),
                    ".pdf",
                    model::save));
    save.disableProperty().bind(model.running.or(Bindings.isEmpty(model.outcomes)));
    return Controls.row(run, next, progress, Controls.spacer(), overall, save);
  }

  private void show() {
    tabs.forEach(this::mark);
    StepOutcome outcome = model.outcomes.get(model.step.get());
    found
        .getChildren()
        .setAll(
            outcome == null
                ? Controls.wrapped(model.step.get().method(), Styles.TEXT_MUTED)
                : new OutcomeView(outcome));
    SelfTestResult result = model.result();
    overall.setText(model.outcomes.isEmpty() ? "" : result.summary());
    overall
        .getStyleClass()
        .setAll("label", Styles.TEXT_BOLD, OutcomeView.styleOf(result.verdict()));
  }

  private void mark(TestStep step, ToggleButton tab) {
    StepOutcome outcome = model.outcomes.get(step);
    tab.setSelected(step == model.step.get());
    tab.setContentDisplay(ContentDisplay.RIGHT);
    tab.setGraphic(
        outcome == null
            ? null
            : Controls.badge(outcome.verdict().text(), OutcomeView.styleOf(outcome.verdict())));
    tab.setAccessibleHelp(outcome == null ? null : outcome.verdict().text());
  }
}
