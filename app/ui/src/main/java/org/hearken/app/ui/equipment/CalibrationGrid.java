package org.hearken.app.ui.equipment;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import org.hearken.app.calibration.Worksheet.State;
import org.hearken.app.ui.common.Controls;
import org.hearken.stimulus.text.Messages;

/** A row for each tone of one output, or for each speech sound. */
final class CalibrationGrid extends GridPane {
  private static final double[] COLUMN_WIDTHS = {80, 68, 66, 78};
  private static final PseudoClass UNPLAYED = PseudoClass.getPseudoClass("unplayed");

  private final CalibrationViewModel model;
  private final TonePlayer player;
  private final Consumer<Signal.Metered> play;
  private final List<Runnable> rows = new ArrayList<>();

  /** Held here, since the view model outlives this grid and must not keep it. */
  private final ChangeListener<Number> changed = (unused, old, now) -> rows.forEach(Runnable::run);

  CalibrationGrid(
      Label heading,
      double nameWidth,
      CalibrationViewModel model,
      TonePlayer player,
      Consumer<Signal.Metered> play) {
    this.model = model;
    this.player = player;
    this.play = play;
    model.changes.addListener(new WeakChangeListener<>(changed));
    getStyleClass().add("calibration-grid");
    getColumnConstraints().add(new ColumnConstraints(nameWidth));
    for (double width : COLUMN_WIDTHS) {
      getColumnConstraints().add(new ColumnConstraints(width));
    }
    add(heading, 0, 0, REMAINING, 1);
    add(Controls.label(Messages.of("highestNow"), "caption"), 1, 1);
    if (!model.device.simulated()) {
      add(Controls.label(model.unit(), "caption"), 3, 1);
      add(Controls.label(Messages.of("highestNew"), "caption"), 4, 1);
    }
  }

  /** Returns the row's number. Its controls' ids end in {@code id}. */
  int addSignal(Signal.Metered signal, String name, String id) {
    int row = getRowCount();
    Label label = Controls.label(name, Styles.TEXT_BOLD);
    label.setTooltip(new Tooltip(name));
    addRow(row, label, following(() -> model.inUse(signal)));
    if (model.device.simulated()) {
      return row;
    }
    TextField reading = Controls.textField("reading-" + id, model.reading(signal));
    reading.setAccessibleText(Messages.of("readingFor", signal.text(), model.unit()));
    Label outcome = following(() -> model.outcome(signal));
    outcome.setId("outcome-" + id);
    rows.add(() -> show(signal, reading, outcome));
    show(signal, reading, outcome);
    addRow(
        row,
        new PlayButton(
            "play-" + id, Messages.of("play"), signal, player, unused -> play.accept(signal)),
        reading,
        outcome);
    return row;
  }

  private void show(Signal.Metered signal, TextField reading, Label outcome) {
    State state = model.state(signal);
    reading.setDisable(state == State.UNPLAYED);
    boolean awaited = state == State.BLANK || state == State.AWAITS_SECOND;
    if (awaited && signal.equals(player.playing.get())) {
      reading.requestFocus();
    }
    outcome.pseudoClassStateChanged(
        Styles.STATE_DANGER, model.refused(signal) || state.blocksSaving());
    outcome.pseudoClassStateChanged(Styles.STATE_WARNING, state == State.QUESTIONED);
    outcome.pseudoClassStateChanged(UNPLAYED, state == State.UNPLAYED);
    Optional<String> problem = model.problem(signal);
    outcome.setTooltip(problem.map(Tooltip::new).orElse(null));
    reading.setAccessibleHelp(problem.orElseGet(() -> model.outcome(signal)));
  }

  private Label following(Callable<String> text) {
    Label label = new Label();
    label.textProperty().bind(Bindings.createStringBinding(text, model.changes, model.present));
    return label;
  }
}
