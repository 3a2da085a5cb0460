package org.hearken.app.ui.session.recording;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.session.parts.InitialFocus;
import org.hearken.app.ui.session.parts.Segments;
import org.hearken.app.ui.signal.InterferenceNotice;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** The Record step: the chosen mode's controls and results, the current run and the live EEG. */
public final class RecordView extends VBox {

  private final RunViewModel run;
  private final Map<Mode, ModeView> modes = new EnumMap<>(Mode.class);
  private final MessageProperty hint = new MessageProperty();
  private final BorderPane choices = new BorderPane();
  private final BorderPane results = new BorderPane();
  private final ToggleButton enlarge = new ToggleButton(Messages.of("largeView"));
  private @Nullable LargePanel large;

  /** {@code onward} leads to the next step. */
  public RecordView(RecordViewModel model, Node onward) {
    run = model.run;
    getStyleClass().addAll("step", "record-step");
    modes.put(Mode.AUDIOGRAM, AudiogramView.of(model.audiogram, model.points, run));
    modes.put(Mode.AIDED, AidedView.of(model.aided, run));
    modes.put(Mode.SINGLE, SingleRunView.of(model.single, run));
    getChildren().add(heading(onward));
    if (run.implant()) {
      Notice implant = Notice.of(Notice.Kind.WARNING, Messages.of("implant"));
      implant.setId("implant-note");
      getChildren().add(implant);
    }
    choices.setMinHeight(USE_PREF_SIZE);
    getChildren().addAll(choices, body(model.addSweeps));
    run.mode.subscribe(mode -> show());
    sceneProperty().addListener((unused, old, scene) -> InitialFocus.give(current().first()));
    // Never Start: a Space meant for Pause, pressed as a test ends, would begin another.
    run.active.addListener(
        (unused, was, active) -> {
          if (!active) {
            InitialFocus.give(run.mode.get() == Mode.SINGLE ? current().first() : onward);
          }
        });
  }

  private HBox heading(Node onward) {
    Node mode =
        Segments.of("mode", List.of(Mode.values()), run.mode, m -> Messages.of("mode." + m));
    mode.setAccessibleText(Messages.of("mode"));
    mode.disableProperty().bind(run.active);
    Notice advice = Notice.following("record-advice", run.advice);
    HBox.setHgrow(advice, Priority.ALWAYS);
    enlarge.setId("enlarge");
    enlarge.setMinWidth(USE_PREF_SIZE);
    HBox heading = Controls.row(mode, advice, enlarge, onward);
    heading.setMinHeight(USE_PREF_SIZE);
    return heading;
  }

  private HBox body(AddSweepsViewModel addSweeps) {
    Notice note = Notice.following("record-hint", hint);
    results.setPrefHeight(0);

    VBox.setVgrow(results, Priority.ALWAYS);
    Node eeg = new EegPanel(run);
    Node figures = new RunPanel(run, addSweeps);
    Controls.showWhile(eeg, enlarge.selectedProperty().not());
    Controls.showWhile(figures, enlarge.selectedProperty().not());
    enlarge.selectedProperty().addListener((unused, was, now) -> show());
    VBox left =
        new VBox(8, new InterferenceNotice(run.interference, run::recording), note, results, eeg);
    left.setPrefWidth(0);
    HBox.setHgrow(left, Priority.ALWAYS);
    HBox body = new HBox(8, left, figures);
    body.setPrefHeight(0);

    VBox.setVgrow(body, Priority.ALWAYS);
    return body;
  }

  private ModeView current() {
    return Objects.requireNonNull(modes.get(run.mode.get()));
  }

  private void show() {
    choices.setCenter(current().choices());
    if (!enlarge.isSelected()) {
      results.setCenter(current().results());
    } else if (!(results.getCenter() instanceof LargePanel)) {
      LargePanel panel = large == null ? new LargePanel(run) : large;
      large = panel;
      results.setCenter(panel);
      panel.open();
    }
    hint.bind(current().hint());
  }
}
