package org.hearken.app.ui.equipment;

import static org.hearken.app.ui.equipment.EquipmentViewModel.TEXT;

import atlantafx.base.theme.Styles;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import org.hearken.app.ui.common.Controls;

/** A row for each tone of one output, or for each speech sound. */
final class CalibrationGrid extends GridPane {
  private static final double[] COLUMN_WIDTHS = {80, 68, 78, 84};

  private final CalibrationViewModel model;
  private final TonePlayer player;
  private final Consumer<Signal> play;

  CalibrationGrid(
      Label heading,
      double nameWidth,
      CalibrationViewModel model,
      TonePlayer player,
      Consumer<Signal> play) {
    this.model = model;
    this.player = player;
    this.play = play;
    getStyleClass().add("calibration-grid");
    getColumnConstraints().add(new ColumnConstraints(nameWidth));
    for (double width : COLUMN_WIDTHS) {
      getColumnConstraints().add(new ColumnConstraints(width));
    }
    add(heading, 0, 0, REMAINING, 1);
    add(Controls.label(TEXT.get("highestNow"), "caption"), 1, 1);
    if (!model.device.simulated()) {
      add(Controls.label(model.unit(), "caption"), 3, 1);
      add(Controls.label(TEXT.get("highestNew"), "caption"), 4, 1);
    }
  }

  /** Returns the row's number. Its controls' ids end in {@code id}. */
  int addSignal(Signal signal, String name, String id) {
    int row = getRowCount();
    Label label = Controls.label(name, Styles.TEXT_BOLD);
    label.setTooltip(new Tooltip(name));
    addRow(row, label, following(() -> model.inUse(signal), signal));
    if (model.device.simulated()) {
      return row;
    }
    TextField reading = Controls.textField("reading-" + id, model.reading(signal));
    reading.setAccessibleText(TEXT.get("readingFor", signal.text(), model.unit()));
    Label outcome = following(() -> model.outcome(signal), signal);
    outcome
        .textProperty()
        .addListener(
            (unused, old, now) ->
                outcome.pseudoClassStateChanged(Styles.STATE_DANGER, model.refused(signal)));
    outcome.pseudoClassStateChanged(Styles.STATE_DANGER, model.refused(signal));
    reading.accessibleHelpProperty().bind(outcome.textProperty());
    addRow(
        row,
        new PlayButton("play-" + id, TEXT.get("play"), signal, player, play),
        reading,
        outcome);
    return row;
  }

  private Label following(Callable<String> text, Signal signal) {
    Label label = new Label();
    label
        .textProperty()
        .bind(
            Bindings.createStringBinding(
                text, model.reading(signal), model.coupler, model.level, model.present));
    return label;
  }
}
