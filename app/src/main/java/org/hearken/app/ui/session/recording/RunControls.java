package org.hearken.app.ui.session.recording;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.hearken.app.report.Wording;
import org.hearken.app.ui.common.Confirmation;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Texts;
import org.hearken.app.ui.session.parts.InitialFocus;
import org.hearken.app.ui.session.parts.Segments;
import org.hearken.patients.PatientState;
import org.hearken.stimulus.Ear;
import org.kordamp.ikonli.feather.Feather;

/** The controls of a manual run: ear, frequency, level, the patient's state, and Start. */
public final class RunControls extends HBox {
  private static final Texts TEXT = Texts.of(RunControls.class);
  private static final int STEP_DB = 5;

  private final RunControlsViewModel model;

  public RunControls(RunControlsViewModel model) {
    this.model = model;
    getStyleClass().addAll("panel", "run-controls");
    Node ear = Segments.of("ear", Ear.SIDES, model.ear, Wording::of);
    Node hz = Segments.of("frequency", model.frequenciesHz, model.hz, Wording::frequency);
    Node state = Segments.of("state", List.of(PatientState.values()), model.state, Wording::of);
    Node level = level();
    Button start = Controls.primary("start-run", TEXT.get("start"), Feather.PLAY, this::start);
    start.getStyleClass().add("next");
    Stream.of(ear, hz, level, start).forEach(each -> each.disableProperty().bind(model.running));
    FlowPane fields =
        new FlowPane(
            18,
            6,
            Controls.field(TEXT.get("ear"), ear),
            Controls.field(TEXT.get("frequency"), hz),
            Controls.field(TEXT.get("level"), level),
            Controls.field(TEXT.get("state"), state));
    HBox.setHgrow(fields, Priority.ALWAYS);
    setMinHeight(USE_PREF_SIZE);
    getChildren().addAll(fields, start);
  }

  private HBox level() {
    TextField field = Controls.textField("level", model.level);
    field.setAccessibleText(TEXT.get("level"));
    field.setOnAction(event -> start());
    field.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.UP || key.getCode() == KeyCode.DOWN) {
            model.stepLevel(key.getCode() == KeyCode.UP ? STEP_DB : -STEP_DB);
            key.consume();
          }
        });
    // Not Start itself: a Space meant for Pause, pressed as the run ends, would play a new sound.
    InitialFocus.whenShown(field);
    model.running.addListener((unused, was, running) -> InitialFocus.give(field));
    field.getStyleClass().addAll(Styles.CENTER_PILL, "level-field");
    return new HBox(
        stepper("level-down", Feather.MINUS, -STEP_DB, Styles.LEFT_PILL),
        field,
        stepper("level-up", Feather.PLUS, STEP_DB, Styles.RIGHT_PILL));
  }

  private Button stepper(String id, Feather icon, int db, String pill) {
    Button button = Controls.button(id, "", icon, () -> model.stepLevel(db));
    button.setAccessibleText(TEXT.get(id, STEP_DB));
    button.setFocusTraversable(false);
    button.setMaxHeight(Double.MAX_VALUE);
    button.getStyleClass().addAll(Styles.BUTTON_ICON, pill);
    return button;
  }

  private void start() {
    model.start(
        (question, yes) ->
            Confirmation.ask(this, TEXT.get("loud.title"), question, TEXT.get("loud.go"), yes));
  }
}
